package org.rangecast.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The reference data. A test that asks for them is skipped unless RANGECAST_REFERENCE is set. */
public final class Reference {
  private Reference() {}

  /** A file such as {@code data/myrcia/calibration.csv}. */
  public static Path path(String name) {
    String folder = System.getenv().getOrDefault("RANGECAST_REFERENCE", "");
    Assumptions.assumeFalse(folder.isEmpty(), "RANGECAST_REFERENCE is not set");
    return Path.of(folder).resolve(name).toAbsolutePath().normalize();
  }

  /** A study on the reference data, such as {@code myrcia.yaml}. */
  public static Path study(String name) {
    return path("../studies/" + name);
  }

  public static Csv csv(String name) {
    return Csv.read(path(name));
  }

  public static JsonNode json(String name) {
    try {
      return new ObjectMapper().readTree(path(name).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
