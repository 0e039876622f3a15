package org.rangecast.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.rangecast.gateway.runs.NotFound;
import org.rangecast.gateway.runs.Runs;
import org.rangecast.gateway.runs.Submissions;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.study.Study;
import org.rangecast.model.study.StudyDraft;
import org.rangecast.model.study.StudyReader;
import org.rangecast.runtime.store.SharedArtifacts;

/** Takes studies. */
@Path("/api/v1")
public final class StudyRoutes {
  record Checked(JsonNode study, Set<String> files) {}

  private final Submissions submissions;
  private final Runs runs;
  private final SharedArtifacts artifacts;

  StudyRoutes(Submissions submissions, Runs runs, SharedArtifacts artifacts) {
    this.submissions = submissions;
    this.runs = runs;
    this.artifacts = artifacts;
  }

  @POST
  @Path("studies")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response submit(MultipartFormDataInput form, @QueryParam("preview") boolean preview)
      throws IOException {
    Map<String, Collection<FormValue>> parts = form.getValues();
    FormValue study = studyPart(parts);
    StudyDraft draft = read(study).requireEntryPoint();
    try (var space = artifacts.open()) {
      var uploads = new Uploads();
      for (FormValue base : parts.getOrDefault("base", List.of())) {
        Study earlier =
            space.read(
                runs.submission(base.isFileItem() ? "" : base.getValue()).study(), Study.class);
        earlier.allFiles().forEach((name, file) -> uploads.inherit(name, file.content()));
      }
      parts.values().stream()
          .flatMap(Collection::stream)
          .filter(part -> !part.equals(study) && part.isFileItem() && part.getFileName() != null)
          .forEach(part -> add(uploads, part, space));
      return Replies.accepted(submissions.submit(draft.resolve(uploads), draft.text(), preview));
    }
  }

  @POST
  @Path("studies/check")
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] check(InputStream text) throws IOException {
    StudyDraft draft =
        StudyReader.read("study.yaml", text.readNBytes(StudyReader.LARGEST_BYTES + 1))
            .requireEntryPoint();
    return Json.bytes(new Checked(draft.document(), draft.paths().keySet()));
  }

  @GET
  @Path("schemas/{name}")
  @Produces("application/schema+json")
  public byte[] schema(@PathParam("name") String name) throws IOException {
    boolean plain = name.matches("[a-z-]+\\.schema\\.json");
    try (InputStream in =
        plain ? Study.class.getResourceAsStream("/contracts/study/" + name) : null) {
      if (in == null) {
        throw new NotFound("There is no such schema. Start from study.schema.json.");
      }
      return in.readAllBytes();
    }
  }

  /** The part called study or, failing that, the only YAML file. */
  private static FormValue studyPart(Map<String, Collection<FormValue>> parts) {
    Collection<FormValue> named =
        parts.containsKey("study")
            ? parts.get("study")
            : parts.values().stream()
                .flatMap(Collection::stream)
                .filter(
                    part ->
                        part.getFileName() != null && part.getFileName().matches("(?is).*\\.ya?ml"))
                .toList();
    if (named.size() != 1) {
      throw new InputFault(
          "The request must hold exactly one study.",
          "Send it as the part 'study', as in curl -F study=@study.yaml.");
    }
    return named.iterator().next();
  }

  private static StudyDraft read(FormValue part) throws IOException {
    if (!part.isFileItem()) {
      return StudyReader.read("study.yaml", part.getValue().getBytes(StandardCharsets.UTF_8));
    }
    try (InputStream in = part.getFileItem().getInputStream()) {
      return StudyReader.read(
          part.getFileName() == null ? "study.yaml" : part.getFileName(),
          in.readNBytes(StudyReader.LARGEST_BYTES + 1));
    }
  }

  private static void add(Uploads uploads, FormValue part, Artifacts space) {
    var item = part.getFileItem();
    uploads.add(
        part.getFileName(),
        () ->
            item.isInMemory()
                ? space.put(out -> item.getInputStream().transferTo(out))
                : space.putFile(item.getFile()));
  }
}
