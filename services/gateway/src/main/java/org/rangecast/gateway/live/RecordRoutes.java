package org.rangecast.gateway.live;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rangecast.gateway.runs.NotFound;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.event.RecordsReceived;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.Batches;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.Delivery;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.feed.StudyHead;
import org.rangecast.model.feed.StudyState;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Cells;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.live.RecordEvents;
import org.rangecast.runtime.live.StudyStore;
import org.rangecast.runtime.store.SharedArtifacts;

/** Takes records for a live study, and shows what it holds. */
// A class path with the name in it would hide studies/check, as classes are matched before methods.
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class RecordRoutes {
  record Receipt(String study, String batch, int records) {}

  /** {@code waiting} counts the records that were received and are in no version yet. */
  record Standing(
      String name,
      String run,
      int datasetVersion,
      int records,
      int waiting,
      List<FeedStatus> feeds) {}

  record Version(int version, String made, int records, Dataset.Change change) {}

  record Versions(List<Version> versions) {}

  private final StudyStore studies;
  private final SharedArtifacts artifacts;
  private final Publisher publisher;

  RecordRoutes(StudyStore studies, SharedArtifacts artifacts, Publisher publisher) {
    this.studies = studies;
    this.artifacts = artifacts;
    this.publisher = publisher;
  }

  /** The reply comes once the batch can no longer be lost. */
  @POST
  @Path("studies/{name}/records")
  public Response post(@PathParam("name") String name, InputStream body) throws IOException {
    Study study = takingRecords(name);
    try (var space = artifacts.open()) {
      List<FedRecord> records =
          Batches.read(body.readNBytes(Batches.LARGEST_BYTES + 1), study, space::scratch);
      requireRoom(name, records);
      return accept(name, records);
    }
  }

  @DELETE
  @Path("studies/{name}/records/{id:.+}")
  public Response withdraw(@PathParam("name") String name, @PathParam("id") String id) {
    return accept(takingRecords(name).name(), List.of(new FedRecord(id, true, Map.of())));
  }

  @GET
  @Path("studies/{name}/records")
  @Produces({"text/csv;charset=UTF-8", MediaType.APPLICATION_JSON})
  public Response records(
      @PathParam("name") String name,
      @QueryParam("version") @Nullable String version,
      @HeaderParam("Accept") @DefaultValue("") String accept) {
    StudyHead head = head(name);
    Dataset dataset =
        version == null
            ? studies.state(head.name()).map(StudyState::dataset).orElse(Dataset.EMPTY)
            : Optional.of(version)
                .filter(text -> text.matches("\\d{1,9}"))
                .flatMap(text -> studies.version(name, Integer.parseInt(text)))
                .orElseThrow(
                    () ->
                        new NotFound(
                            "The study has no such version. Its route 'versions' lists them."));
    boolean json = accept.startsWith(MediaType.APPLICATION_JSON);
    StreamingOutput body =
        out -> {
          try (var space = artifacts.open()) {
            var export = new DatasetExport(dataset, space);
            if (json) {
              export.writeJson(out);
            } else {
              export.writeCsv(out);
            }
          }
        };
    return Response.ok(body, json ? MediaType.APPLICATION_JSON : "text/csv;charset=UTF-8")
        .header("Rangecast-Dataset-Version", dataset.version())
        .build();
  }

  @GET
  @Path("studies/{name}/feeds")
  public byte[] standing(@PathParam("name") String name) {
    StudyHead head = head(name);
    Optional<StudyState> state = studies.state(name);
    Dataset dataset = state.map(StudyState::dataset).orElse(Dataset.EMPTY);
    return Json.bytes(
        new Standing(
            name,
            head.run(),
            dataset.version(),
            dataset.records(),
            state.map(RecordRoutes::waiting).orElse(0),
            state.map(StudyState::feeds).orElse(List.of())));
  }

  @GET
  @Path("studies/{name}/versions")
  public byte[] versions(@PathParam("name") String name) {
    return Json.bytes(
        new Versions(
            studies.versions(head(name).name()).stream()
                .map(one -> new Version(one.version(), one.made(), one.records(), one.change()))
                .toList()));
  }

  private Response accept(String name, List<FedRecord> records) {
    RecordsReceived sent = RecordEvents.send(name, records, artifacts.store(), publisher);
    return Response.accepted(Json.bytes(new Receipt(name, sent.lines().sha256(), sent.records())))
        .type(MediaType.APPLICATION_JSON)
        .build();
  }

  private void requireRoom(String name, List<FedRecord> records) {
    int held =
        studies.state(name).map(state -> state.dataset().records() + waiting(state)).orElse(0);
    if (held >= Dataset.MOST_RECORDS && !records.stream().allMatch(FedRecord::withdrawn)) {
      throw new InputFault(
          "The study has reached the limit of " + Dataset.MOST_RECORDS + " records from feeds.",
          "Submit them as the file of a study with another name.");
    }
  }

  private static int waiting(StudyState state) {
    return state.pending().stream().mapToInt(Delivery::records).sum();
  }

  private Study takingRecords(String name) {
    Study study = artifacts.read(head(name).study(), Study.class);
    if (!study.has("/occurrences")) {
      throw new InputFault(
          "This study is fitted to a prepared table, so it takes no records.",
          "Submit it with 'occurrences' in place of 'samples'.");
    }
    return study;
  }

  private StudyHead head(String name) {
    return studies
        .head(name)
        .orElseThrow(
            () ->
                new NotFound(
                    "There is no study "
                        + Cells.quote(name)
                        + ". Submit it first; GET /api/v1/runs gives the names."));
  }
}
