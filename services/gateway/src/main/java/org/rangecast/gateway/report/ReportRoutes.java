package org.rangecast.gateway.report;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rangecast.gateway.maps.Gzipped;
import org.rangecast.gateway.runs.NotFound;
import org.rangecast.gateway.runs.Runs;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.runtime.store.SharedArtifacts;

/**
 * Serves what a report holds, piece by piece: the words about a species, and views of its files.
 */
@Path("/api/v1/runs")
public final class ReportRoutes {
  private final Runs runs;
  private final SharedArtifacts artifacts;

  ReportRoutes(Runs runs, SharedArtifacts artifacts) {
    this.runs = runs;
    this.artifacts = artifacts;
  }

  @GET
  @Path("{id}/digest")
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] studyDigest(@PathParam("id") String id) {
    try (var space = artifacts.open()) {
      return Json.bytes(Map.of("views", Views.pathsOf(Outputs.of(runs.get(id), space))));
    }
  }

  @GET
  @Path("{id}/digest/{species}")
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] digest(@PathParam("id") String id, @PathParam("species") String folder) {
    RunRecord run = runs.get(id);
    try (var space = artifacts.open()) {
      return Json.bytes(Digest.of(run, species(run, folder), space));
    }
  }

  @GET
  @Path("{id}/views/{folder}/{path:.+}")
  public Response view(
      @PathParam("id") String id,
      @PathParam("folder") String folder,
      @PathParam("path") String path) {
    RunRecord run = runs.get(id);
    try (var space = artifacts.open()) {
      Optional<Outputs> own =
          find(run, folder)
              .map(one -> Outputs.of(one, space))
              .filter(files -> files.paths().contains(path));
      Outputs outputs = own.orElseGet(() -> Outputs.of(run, space));
      String within = own.isPresent() ? path : folder + "/" + path;
      if (!Views.pathsOf(outputs).contains(within)) {
        throw new NotFound(
            "There is no view of '" + within + "'. The digests list those that exist.");
      }
      return Gzipped.reply(Views.SERVED.of(outputs, within));
    }
  }

  @GET
  @Path("{id}/records/{species}/{row}")
  public Response record(
      @PathParam("id") String id, @PathParam("species") String folder, @PathParam("row") long row) {
    try (var space = artifacts.open()) {
      return Views.record(outputs(id, folder, space), row)
          .map(Gzipped::reply)
          .orElseThrow(() -> new NotFound("The species has no record in row " + row + "."));
    }
  }

  /** For a study with more species than its own report has room for. */
  @GET
  @Path("{id}/reports/{species}")
  public Response report(@PathParam("id") String id, @PathParam("species") String folder) {
    RunRecord run = runs.get(id);
    var page = new ByteArrayOutputStream();
    try (var space = artifacts.open()) {
      Report.write(run.with(run.files(), List.of(species(run, folder))), space, page);
    }
    return Response.ok(page.toByteArray(), "text/html;charset=UTF-8")
        .header("Content-Disposition", "attachment")
        .build();
  }

  private Outputs outputs(String id, String folder, Artifacts space) {
    return Outputs.of(species(runs.get(id), folder), space);
  }

  private static Optional<SpeciesRun> find(RunRecord run, String folder) {
    return run.species().stream().filter(one -> one.folder().equals(folder)).findFirst();
  }

  private static SpeciesRun species(RunRecord run, String folder) {
    return find(run, folder)
        .orElseThrow(
            () ->
                new NotFound(
                    "The run has no species '" + folder + "'. Its record lists their folders."));
  }
}
