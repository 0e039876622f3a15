package org.rangecast.gateway.provenance;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.rangecast.gateway.changes.OutputTable;
import org.rangecast.gateway.runs.NotFound;
import org.rangecast.gateway.runs.RunSummary;
import org.rangecast.gateway.runs.Runs;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.runtime.store.SharedArtifacts;

/** Traces a file back by its hash, wherever it has been copied to. */
@Path("/api/v1/provenance")
public final class ProvenanceRoutes {
  record Origin(String run, String path, JsonNode provenance) {}

  private final Runs runs;
  private final SharedArtifacts artifacts;

  ProvenanceRoutes(Runs runs, SharedArtifacts artifacts) {
    this.runs = runs;
    this.artifacts = artifacts;
  }

  /** From the newest run that has the file. */
  @GET
  @Path("{sha256}")
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] trace(@PathParam("sha256") String sha256) {
    if (!sha256.matches("[0-9a-fA-F]{64}")) {
      throw new InputFault(
          "This is not a SHA-256 hash.", "Give the 64 digits that sha256sum prints for the map.");
    }
    for (RunSummary summary : runs.list()) {
      for (SpeciesRun species : runs.get(summary.id()).species()) {
        Optional<OutputFile> file =
            species.files().stream()
                .filter(one -> one.content().sha256().equalsIgnoreCase(sha256))
                .findFirst();
        if (file.isPresent() && species.file(Provenance.FILE).isPresent()) {
          try (var space = artifacts.open()) {
            return Json.bytes(
                new Origin(
                    summary.id(),
                    file.get().path(),
                    OutputTable.json(space, species.file(Provenance.FILE))));
          }
        }
      }
    }
    throw new NotFound("No modelled species on this server has a file with this hash.");
  }
}
