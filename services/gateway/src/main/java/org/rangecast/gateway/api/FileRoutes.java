package org.rangecast.gateway.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.gateway.runs.Runs;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.RunRecord;
import org.rangecast.runtime.store.SharedArtifacts;

/** Serves a run's files: whole, by range as GDAL reads a remote map, or all in a zip. */
@Path("/api/v1/runs")
public final class FileRoutes {
  private static final String RECORD = "run.json";
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d{0,18})-(\\d{0,18})");
  private static final int CHUNK_BYTES = 4 << 20;

  private final Runs runs;
  private final SharedArtifacts artifacts;

  FileRoutes(Runs runs, SharedArtifacts artifacts) {
    this.runs = runs;
    this.artifacts = artifacts;
  }

  @GET
  @Path("{id}/files/{path:.+}")
  public Response file(
      @PathParam("id") String id,
      @PathParam("path") String path,
      @HeaderParam("Range") @Nullable String range) {
    if (path.equals(RECORD)) {
      return described(Response.ok(StoredJson.readable(runs.get(id))), path);
    }
    ArtifactRef content = runs.file(id, path);
    Matcher wanted = RANGE.matcher(range == null ? "" : range);
    Response.ResponseBuilder reply =
        wanted.matches() && !(wanted.group(1) + wanted.group(2)).isEmpty()
            ? part(content, wanted.group(1), wanted.group(2))
            : Response.ok((StreamingOutput) out -> copy(content, out))
                .header("Content-Length", content.bytes());
    return described(reply.tag(content.sha256()).header("Accept-Ranges", "bytes"), path);
  }

  @GET
  @Path("{id}/files.zip")
  public Response zip(@PathParam("id") String id) {
    RunRecord run = runs.get(id);
    return described(
        Response.ok((StreamingOutput) out -> zip(run, out)), "rangecast-" + run.id() + ".zip");
  }

  private Response.ResponseBuilder part(ArtifactRef content, String from, String to) {
    long size = content.bytes();
    long first = from.isEmpty() ? Math.max(0, size - Long.parseLong(to)) : Long.parseLong(from);
    long last = from.isEmpty() || to.isEmpty() ? size - 1 : Math.min(size - 1, Long.parseLong(to));
    if (first > last) {
      return Response.status(Response.Status.REQUESTED_RANGE_NOT_SATISFIABLE)
          .header("Content-Range", "bytes */" + size);
    }
    StreamingOutput body =
        out -> {
          try (var space = artifacts.open()) {
            for (long at = first; at <= last; at += CHUNK_BYTES) {
              out.write(space.range(content, at, (int) Math.min(CHUNK_BYTES, last + 1 - at)));
            }
          }
        };
    return Response.status(Response.Status.PARTIAL_CONTENT)
        .entity(body)
        .header("Content-Range", "bytes " + first + "-" + last + "/" + size)
        .header("Content-Length", last + 1 - first);
  }

  private void zip(RunRecord run, OutputStream out) throws IOException {
    var zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    zip.putNextEntry(new ZipEntry(RECORD));
    zip.write(StoredJson.readable(run));
    for (OutputFile file : run.allFiles().toList()) {
      zip.putNextEntry(new ZipEntry(file.path()));
      copy(file.content(), zip);
    }
    // Not closed on a fault, so that a broken download never looks like a whole archive.
    zip.close();
  }

  private void copy(ArtifactRef content, OutputStream out) throws IOException {
    try (InputStream in = artifacts.stream(content)) {
      in.transferTo(out);
    }
  }

  private static Response described(Response.ResponseBuilder reply, String path) {
    String name =
        URLEncoder.encode(path.substring(path.lastIndexOf('/') + 1), StandardCharsets.UTF_8)
            .replace("+", "%20");
    return reply
        .type(OutputFile.mediaType(path))
        .header(
            "Content-Disposition",
            (path.endsWith(".html") ? "inline" : "attachment") + "; filename*=UTF-8''" + name)
        // A report runs its own scripts, but not as this site.
        .header(
            "Content-Security-Policy",
            "sandbox allow-scripts allow-downloads allow-modals allow-popups")
        .build();
  }
}
