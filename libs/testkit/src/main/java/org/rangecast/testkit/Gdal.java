package org.rangecast.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** GDAL's tools, as an outside judge of rasters. A test that calls one is skipped without GDAL. */
public final class Gdal {
  private static final String VALIDATOR = "osgeo_utils.samples.validate_cloud_optimized_geotiff";

  private Gdal() {}

  /**
   * Runs {@code gdal_translate} with options that are separated by spaces, and returns the target.
   */
  public static Path translate(Path source, Path target, String options) {
    return convert("gdal_translate", source, target, options);
  }

  /** Runs {@code gdalwarp} likewise. */
  public static Path warp(Path source, Path target, String options) {
    return convert("gdalwarp", source, target, options);
  }

  /**
   * Fails unless GDAL's validator accepts the file as a Cloud Optimized GeoTIFF without warnings.
   */
  public static void validateCog(Path file) {
    String python = Python.WITH_GDAL.orElse("");
    Assumptions.assumeFalse(python.isEmpty(), "GDAL's Python tools are not installed");
    String verdict = run(python, "-m", VALIDATOR, "--full-check=yes", file.toString());
    if (!verdict.contains("is a valid") || verdict.contains("warning")) {
      throw new AssertionError(verdict);
    }
  }

  /** What a tool prints on both its streams. The test fails if the tool does. */
  public static String run(String... command) {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      return Assumptions.abort(command[0] + " is not installed");
    }
    try {
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new AssertionError(String.join(" ", command) + " failed: " + printed);
      }
      return printed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static Path convert(String tool, Path source, Path target, String options) {
    List<String> command = new ArrayList<>(List.of(tool, "-q"));
    Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty()).forEach(command::add);
    command.addAll(List.of(source.toString(), target.toString()));
    try {
      Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    run(command.toArray(String[]::new));
    return target;
  }

  /** Looked for once, when first needed. */
  private static final class Python {
    static final Optional<String> WITH_GDAL =
        Stream.of("/usr/bin/python3", "python3").filter(Python::hasValidator).findFirst();

    private static boolean hasValidator(String python) {
      try {
        run(python, "-c", "import " + VALIDATOR);
        return true;
      } catch (AssertionError | RuntimeException absent) {
        return false;
      }
    }
  }
}
