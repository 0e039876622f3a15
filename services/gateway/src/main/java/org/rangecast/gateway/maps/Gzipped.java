package org.rangecast.gateway.maps;

import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;

/** Views and tiles travel gzipped, in the report and over HTTP alike, and the page unpacks them. */
public final class Gzipped {
  private Gzipped() {}

  public static byte[] of(byte[] content) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A run's files never change, so a browser may keep what is made from them. */
  public static Response reply(byte[] content) {
    return Response.ok(of(content), "application/gzip")
        .header("Cache-Control", "private, max-age=3600")
        .build();
  }
}
