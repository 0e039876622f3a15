package org.rangecast.geo.raster.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.grid.Crs;

/** Reads the small files that lie beside a raster: {@code .prj}, {@code .tfw}, {@code .aux.xml}. */
final class Sidecars {
  private static final int MOST_BYTES = 8 << 20;

  private Sidecars() {}

  static Optional<Path> beside(Path file, String ending) {
    String name = String.valueOf(file.getFileName());
    return Stream.of(name, name.replaceFirst("\\.[^.]*$", ""))
        .flatMap(stem -> Stream.of(stem + ending, stem + ending.toUpperCase(Locale.ROOT)))
        .map(file::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  static Optional<String> text(ByteSource source, String ending) {
    return source.sidecar(ending).map(Sidecars::read).filter(text -> !text.isBlank());
  }

  static Optional<Crs> projection(ByteSource source) {
    return text(source, ".prj").map(text -> crs(source, text));
  }

  /** Reads WKT, or the lines that ArcInfo writes for WGS 84. */
  static Crs crs(ByteSource source, String text) {
    if (text.matches("(?is)\\s*Projection\\s+GEOGRAPHIC\\s.*WGS_?84.*")) {
      return Crs.WGS84;
    }
    try {
      return CoordinateSystems.parse(text);
    } catch (IllegalArgumentException e) {
      throw source.fault(
          "Its coordinate system cannot be read: " + e.getMessage(),
          "Give it an EPSG code with gdal_translate -a_srs, or reproject it with gdalwarp.");
    }
  }

  /** A world file has the steps east, two rotations, the step north, and the first centre. */
  static Optional<Placement> worldFile(ByteSource source) {
    return text(source, ".tfw")
        .map(text -> numbers(source, text.replace(',', '.'), ".tfw"))
        .map(w -> new Placement(w[4] - w[0] / 2, w[0], w[2], w[5] - w[3] / 2, w[1], w[3]));
  }

  /** The six numbers that place a raster. */
  static double[] numbers(ByteSource source, String text, String ending) {
    String[] words = text.strip().split("[,\\s]+", -1);
    if (words.length < 6 || !Arrays.stream(words, 0, 6).allMatch(Numbers::isNumber)) {
      throw source.damaged("its " + ending + " file does not place it with six numbers");
    }
    return Arrays.stream(words, 0, 6).mapToDouble(Numbers::parse).toArray();
  }

  private static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
