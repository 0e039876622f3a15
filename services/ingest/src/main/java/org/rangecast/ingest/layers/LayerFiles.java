package org.rangecast.ingest.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;

/** Picks the rasters among the files that the study's paths stand for, and reads their headers. */
final class LayerFiles {
  private static final String READABLE = ".*\\.(tiff?|gtiff?|geotiff|asc)";
  private static final String OTHER_RASTERS = ".*\\.(bil|grd|nc|img|adf|vrt|rst|sdat|hdf)";
  private static final List<String> PLACEHOLDERS =
      Stream.of(
              ScenarioNames.PERIOD,
              ScenarioNames.PATHWAY,
              ScenarioNames.CLIMATE_MODEL,
              LayerCatalog.LAYER_PLACEHOLDERS)
          .flatMap(List::stream)
          .toList();

  private final Study study;
  private final LocalFiles files;
  private final @Nullable Crs crs;
  private final List<String> passedOver = new ArrayList<>();

  LayerFiles(Study study, LocalFiles files, @Nullable String crs) {
    this.study = study;
    this.files = files;
    try {
      this.crs = crs == null ? null : CoordinateSystems.parse(crs);
    } catch (IllegalArgumentException e) {
      throw study.fault(
          LayerSettings.POINTER + "/crs", String.valueOf(e.getMessage()), "Correct it.");
    }
  }

  /** The rasters of one path, folder or pattern, which the study has at this pointer. */
  List<RasterHeader> rasters(String written, String pointer) {
    List<InputFile> found = study.filesOf(written);
    for (String placeholder : found.get(0).placeholders().keySet().stream().sorted().toList()) {
      if (!PLACEHOLDERS.contains(placeholder)) {
        throw study.fault(
            pointer,
            "The pattern has the unknown placeholder {" + placeholder + "}.",
            "Use {period}, {ssp}, {gcm} or {layer}, or * for a part that does not matter.");
      }
    }
    boolean namedOutright = found.size() == 1 && written.endsWith(found.get(0).baseName());
    List<InputFile> rasters = namedOutright ? found : matching(found, READABLE);
    if (rasters.isEmpty()) {
      throw study.fault(
          pointer,
          "No GeoTIFF (.tif) or ASCII grid (.asc) is among the files of %s, such as %s."
              .formatted(written, found.get(0).baseName()),
          "Check the path, or convert the layers with gdal_translate.");
    }
    if (!namedOutright) {
      matching(found, OTHER_RASTERS).forEach(file -> passedOver.add(file.name()));
    }
    return rasters.stream()
        .sorted(Comparator.comparing(file -> naturalOrder(file.name())))
        .map(file -> RasterHeader.read(file, files, crs))
        .toList();
  }

  /** The rasters in other formats that were seen in folders and patterns. */
  List<String> passedOver() {
    return passedOver;
  }

  private static List<InputFile> matching(List<InputFile> found, String regex) {
    return found.stream()
        .filter(file -> file.baseName().toLowerCase(Locale.ROOT).matches(regex))
        .toList();
  }

  /** Pads numbers, so that {@code bio_2} sorts before {@code bio_10}. */
  private static String naturalOrder(String name) {
    return Pattern.compile("\\d{1,9}")
        .matcher(name)
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }
}
