package org.rangecast.geo.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.table.TableLimits;
import org.rangecast.model.table.TableReader;

/**
 * Reads GeoJSON (also gzipped), a Shapefile (also zipped) or a GeoPackage into memory. The content
 * decides which, not the file's name.
 */
public final class VectorReader {
  private static final int LARGEST_BYTES = 1 << 30;

  private enum Format {
    GEOJSON,
    SHAPEFILE,
    ZIPPED_SHAPEFILE,
    GEOPACKAGE,
    OTHER
  }

  private VectorReader() {}

  /** Whether the file is of one of the formats that {@link #read} takes. */
  public static boolean handles(InputFile file, LocalFiles files) {
    try {
      return formatOf(files.path(file)) != Format.OTHER;
    } catch (IOException e) {
      throw TableReader.damaged(file.name(), e);
    }
  }

  /** A study's file. */
  public static VectorLayer read(InputFile file, LocalFiles files) {
    return read(file, files, null);
  }

  /** A study's file; {@code layer} chooses among the layers of a GeoPackage. */
  public static VectorLayer read(InputFile file, LocalFiles files, @Nullable String layer) {
    Map<String, Path> sidecars = new HashMap<>();
    file.sidecars()
        .forEach(sidecar -> sidecars.put(extension(sidecar.name()), files.path(sidecar)));
    return read(files.path(file), file.name(), sidecars, layer);
  }

  /** A file on disk, with any sidecars beside it. */
  public static VectorLayer read(Path file) {
    String name = String.valueOf(file.getFileName());
    Map<String, Path> sidecars = new HashMap<>();
    for (String extension : Shapefile.SIDECARS) {
      Path sidecar = file.resolveSibling(stem(name) + "." + extension);
      if (Files.exists(sidecar)) {
        sidecars.put(extension, sidecar);
      }
    }
    return read(file, name, sidecars, null);
  }

  /** GeoJSON from a stream, such as a bundled resource. */
  public static VectorLayer readGeoJson(InputStream in, String name) {
    try {
      return GeoJson.read(in, name);
    } catch (IOException e) {
      throw TableReader.damaged(name, e);
    }
  }

  private static VectorLayer read(
      Path path, String name, Map<String, Path> sidecars, @Nullable String layer) {
    try {
      checkSize(name, Files.size(path));
      return switch (formatOf(path)) {
        case GEOJSON -> {
          try (InputStream in = TableLimits.expanding(unpacked(path), name, Files.size(path))) {
            yield GeoJson.read(in, name);
          }
        }
        case GEOPACKAGE -> GeoPackage.read(path, name, layer);
        case SHAPEFILE -> Shapefile.read(name, Files.readAllBytes(path), contents(sidecars, name));
        case ZIPPED_SHAPEFILE -> zipped(path, name);
        case OTHER ->
            throw new InputFault(
                name,
                null,
                "It is not GeoJSON, a Shapefile or a GeoPackage.",
                "Save it in one of these formats.");
      };
    } catch (IOException | SQLException | ParseException | RuntimeException e) {
      throw e instanceof InputFault fault ? fault : TableReader.damaged(name, e);
    }
  }

  private static Map<String, byte[]> contents(Map<String, Path> sidecars, String name)
      throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    for (var sidecar : sidecars.entrySet()) {
      checkSize(name, Files.size(sidecar.getValue()));
      contents.put(sidecar.getKey(), Files.readAllBytes(sidecar.getValue()));
    }
    return contents;
  }

  private static VectorLayer zipped(Path path, String name) throws IOException {
    try (var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      List<String> shapes = shapefilesIn(zip);
      if (shapes.size() > 1) {
        throw new InputFault(
            name, null, "The archive holds several Shapefiles.", "Unpack it and name one.");
      }
      Map<String, byte[]> parts = new HashMap<>();
      for (ZipEntry entry : zip.stream().toList()) {
        if (stem(entry.getName()).equals(stem(shapes.get(0)))) {
          checkSize(name, entry.getSize());
          TableLimits.checkSize(name, Files.size(path), entry.getSize());
          try (InputStream in = zip.getInputStream(entry)) {
            parts.put(extension(entry.getName()), in.readNBytes((int) entry.getSize()));
          }
        }
      }
      return Shapefile.read(name, parts.getOrDefault("shp", new byte[0]), parts);
    }
  }

  private static List<String> shapefilesIn(ZipFile zip) {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(entry -> extension(entry).equals("shp") && !entry.startsWith("__MACOSX/"))
        .toList();
  }

  private static Format formatOf(Path path) throws IOException {
    String head;
    try (InputStream in = unpacked(path)) {
      head = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
    }
    if (head.startsWith("SQLite format 3")) {
      return Format.GEOPACKAGE;
    } else if (head.startsWith("\0\0'\n")) {
      return Format.SHAPEFILE;
    } else if (head.startsWith("PK\3\4")) {
      try (var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
        return shapefilesIn(zip).isEmpty() ? Format.OTHER : Format.ZIPPED_SHAPEFILE;
      }
    }
    // Byte-order marks and the zeros of UTF-16 are not visible ASCII.
    return head.replaceAll("[^!-~]", "").startsWith("{\"") ? Format.GEOJSON : Format.OTHER;
  }

  private static InputStream unpacked(Path path) throws IOException {
    boolean gzipped;
    try (InputStream in = Files.newInputStream(path)) {
      gzipped = in.read() == 0x1f && in.read() == 0x8b;
    }
    return gzipped ? new GZIPInputStream(Files.newInputStream(path)) : Files.newInputStream(path);
  }

  private static void checkSize(String name, long bytes) {
    if (bytes > LARGEST_BYTES) {
      throw new InputFault(
          name,
          null,
          "It is larger than the limit of 1 GiB for a vector file.",
          "Keep only the features that the study needs, or save points as CSV.");
    }
  }

  private static String stem(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
