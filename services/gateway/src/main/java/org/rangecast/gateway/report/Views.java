package org.rangecast.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rangecast.gateway.maps.MapImages;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.table.CsvOutput;

/**
 * Output files cut down to what a figure needs: an overview of a map, a sample of a long table,
 * fewer digits. The report holds these views and the web app fetches them.
 *
 * @param mapSide the most cells to a side of a map
 * @param records the most records to show of those kept, and of those removed
 */
record Views(int mapSide, int records) {
  static final Views SERVED = new Views(1024, 150_000);

  private static final String RECORDS = "cleaning/records.csv";
  private static final int DIGITS = 5;
  private static final int COORDINATE_DIGITS = 9;
  private static final int MOST_ROWS = 40_000;
  private static final int MOST_SAMPLES = 3000;
  private static final int MOST_CANDIDATES = 3000;
  private static final int MOST_SURVEYED = 500;

  /** With more records than this, a view leaves out their own columns. */
  private static final int MOST_RECORDS_IN_FULL = 3000;

  private static final Set<String> RECORD_COLUMNS = Set.of("row", "x", "y", "kept", "flags");
  private static final Set<String> SAMPLE_COLUMNS = Set.of("x", "y", "kind", "fold");

  /** Files that no figure shows: stored models, maps of several bands, and repeats. */
  private static final Pattern UNSHOWN =
      Pattern.compile(
          "(.*/)?(models|replicates|removed)/[^/]+|.*/(counts|mop-low|mop-high)\\.tif"
              + "|calibration/(final-models\\.json|model-set\\.json|predictions\\.csv|thresholds\\.csv)"
              + "|cleaning/grids/.*\\.csv|ingest/.*\\.json|run\\.json|(provenance|changes)/.*|citations\\.csv");

  private static final Pattern SHOWN = Pattern.compile(".*\\.(csv|json|geojson|tif)");

  /** The files that have a view. */
  static List<String> pathsOf(Outputs outputs) {
    return outputs.paths().stream()
        .filter(path -> SHOWN.matcher(path).matches() && !UNSHOWN.matcher(path).matches())
        .toList();
  }

  /** The view of one of {@link #pathsOf}. */
  byte[] of(Outputs outputs, String path) {
    if (path.endsWith(".tif")) {
      try (RasterFile map = outputs.raster(path)) {
        return MapImages.overview(map, mapSide);
      }
    }
    try (InputStream in = outputs.open(path)) {
      return path.endsWith(".csv") ? table(outputs, path, in) : json(path, in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One record with all its columns, as a table. */
  static Optional<byte[]> record(Outputs outputs, long row) {
    if (!outputs.paths().contains(RECORDS)) {
      return Optional.empty();
    }
    try (InputStream in = outputs.open(RECORDS)) {
      TableView found = TableView.where(in, "row", Long.toString(row));
      return found.total() == 0 ? Optional.empty() : Optional.of(found.encode(COORDINATE_DIGITS));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] json(String path, InputStream in) throws IOException {
    return Digits.json(in, path.endsWith(".geojson") ? COORDINATE_DIGITS : DIGITS);
  }

  private byte[] table(Outputs outputs, String path, InputStream in) throws IOException {
    return switch (path) {
      case RECORDS -> {
        long count = outputs.json("cleaning/summary.json").path("records").asLong();
        boolean inFull = count <= MOST_RECORDS_IN_FULL;
        yield TableView.sample(in, name -> inFull || RECORD_COLUMNS.contains(name), "kept", records)
            .encode(COORDINATE_DIGITS);
      }
      case "partition/samples.csv" -> {
        var samples = TableView.sample(in, SAMPLE_COLUMNS::contains, "kind", MOST_SAMPLES);
        JsonNode crs = outputs.json("partition/summary.json").path("crs");
        yield (crs.isObject()
                ? onEarth(samples, Json.MAPPER.treeToValue(crs, Crs.class))
                : new TableView(List.of(), List.of(), samples.total()))
            .encode(COORDINATE_DIGITS - 2);
      }
      case "calibration/candidates.csv" ->
          TableView.sample(in, name -> true, "selected", MOST_CANDIDATES).encode(DIGITS + 1);
      case "calibration/survey-records.csv" ->
          TableView.sample(in, name -> true, "kind", MOST_SURVEYED).encode(DIGITS);
      default -> TableView.sample(in, name -> true, "", MOST_ROWS).encode(DIGITS);
    };
  }

  /** The samples with longitude and latitude in place of x and y. */
  private static TableView onEarth(TableView samples, Crs crs) {
    double[] x = samples.numbers("x");
    double[] y = samples.numbers("y");
    Transform.between(crs, Crs.WGS84).apply(x, y);
    TableView rest = samples.only(name -> !name.equals("x") && !name.equals("y"));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      rows.add(join(CsvOutput.number(x[i]), CsvOutput.number(y[i]), rest.rows().get(i)));
    }
    return new TableView(join("longitude", "latitude", rest.columns()), rows, samples.total());
  }

  private static List<String> join(String first, String second, List<String> rest) {
    List<String> cells = new ArrayList<>(List.of(first, second));
    cells.addAll(rest);
    return cells;
  }
}
