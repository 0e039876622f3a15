package org.rangecast.gateway.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The browser's code and data, from where the gateway serves them on the class path. */
final class Assets {
  static final String LEAFLET = "webjars/leaflet/1.9.4/dist/";
  static final String ECHARTS = "webjars/echarts/5.3.1/dist/";

  private Assets() {}

  static byte[] bytes(String path) {
    try (InputStream in = Assets.class.getResourceAsStream("/META-INF/resources/" + path)) {
      if (in == null) {
        throw new IllegalStateException("The build lacks " + path);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String path) {
    return new String(bytes(path), UTF_8);
  }
}
