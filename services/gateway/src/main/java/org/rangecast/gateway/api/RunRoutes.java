package org.rangecast.gateway.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.gateway.runs.RunEndings;
import org.rangecast.gateway.runs.RunSummary;
import org.rangecast.gateway.runs.Runs;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.run.RunRecord;
import org.rangecast.runtime.store.SharedArtifacts;

/** Lists, shows and cancels runs. */
@Path("/api/v1/runs")
@Produces(MediaType.APPLICATION_JSON)
public final class RunRoutes {
  record Page(int total, List<RunSummary> runs) {}

  private final Runs runs;
  private final RunEndings endings;
  private final SharedArtifacts artifacts;

  RunRoutes(Runs runs, RunEndings endings, SharedArtifacts artifacts) {
    this.runs = runs;
    this.endings = endings;
    this.artifacts = artifacts;
  }

  @GET
  public byte[] list(
      @QueryParam("study") @Nullable String study,
      @QueryParam("limit") @DefaultValue("100") String limit,
      @QueryParam("offset") @DefaultValue("0") String offset) {
    List<RunSummary> all =
        runs.list().stream()
            .filter(run -> study == null || study.isEmpty() || run.name().equals(study))
            .toList();
    return Json.bytes(
        new Page(
            all.size(),
            all.stream().skip(count("offset", offset)).limit(count("limit", limit)).toList()));
  }

  @GET
  @Path("{id}")
  public byte[] run(
      @PathParam("id") String id, @QueryParam("files") @DefaultValue("true") boolean files) {
    RunRecord run = runs.get(id);
    return StoredJson.bytes(
        files
            ? run
            : run.with(
                List.of(), run.species().stream().map(one -> one.withFiles(List.of())).toList()));
  }

  @GET
  @Path("{id}/study")
  @Produces("application/yaml;charset=UTF-8")
  public byte[] study(@PathParam("id") String id) {
    try (var space = artifacts.open()) {
      return space.bytes(runs.submission(id).text());
    }
  }

  @POST
  @Path("{id}/cancel")
  public Response cancel(@PathParam("id") String id) {
    endings.cancel(id);
    return Replies.accepted(runs.get(id));
  }

  private static int count(String parameter, String text) {
    if (!text.matches("\\d{1,9}")) {
      throw new InputFault(null, parameter, "This is not a count.", "Give a whole number from 0.");
    }
    return Integer.parseInt(text);
  }
}
