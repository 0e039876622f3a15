package org.rangecast.standalone.clean;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.model.table.Table;
import org.rangecast.model.table.TableReader;

/** The records and the study of the {@code clean} benchmark. */
final class CleanInputs {
  private static final double JITTER_DEGREES = 0.01;
  private static final int SYNTHETIC_ROWS = 4000;
  private static final List<String> SYNTHETIC_COLUMNS =
      List.of(
          "record_id",
          "species",
          "catalogNumber",
          "decimalLongitude",
          "decimalLatitude",
          "country",
          "stateProvince",
          "locality",
          "year",
          "basisOfRecord",
          "occurrenceRemarks",
          "habitat",
          "datasetName",
          "data_source",
          "country_iso3",
          "country_name");

  private CleanInputs() {}

  /** Writes the sample over and over, each place moved by up to 0.01° each way. */
  static void writeRecords(@Nullable Path data, Path file, int rows) throws IOException {
    var random = new SplittableRandom(1);
    List<String> columns = SYNTHETIC_COLUMNS;
    List<List<String>> sample = new ArrayList<>();
    if (data == null) {
      IntStream.range(0, SYNTHETIC_ROWS).forEach(row -> sample.add(synthetic(row, random)));
    } else {
      Table table =
          TableReader.read(
              data.resolve("occurrences/ruhere_occurrences.csv"), "ruhere_occurrences.csv");
      columns = table.columns();
      for (int row = 0; row < table.rows(); row++) {
        int from = row;
        sample.add(IntStream.range(0, columns.size()).mapToObj(j -> table.text(from, j)).toList());
      }
    }
    int[] axes = {ColumnAliases.find(columns, Term.X), ColumnAliases.find(columns, Term.Y)};
    try (var csv = new CsvOutput(Files.newOutputStream(file), columns)) {
      for (int row = 0; row < rows; row++) {
        List<String> cells = new ArrayList<>(sample.get(row % sample.size()));
        for (int axis : axes) {
          double moved =
              Cells.number(cells.get(axis)) + random.nextDouble(-JITTER_DEGREES, JITTER_DEGREES);
          cells.set(axis, CsvOutput.number(Math.rint(moved * 1e6) / 1e6));
        }
        csv.row(cells);
      }
    }
  }

  /** Writes a study with the reference gazetteers, or with the bundled ones if there is no data. */
  static Path writeStudy(@Nullable Path data, Path folder) throws IOException {
    String tests =
        """
        cleaning:
          tests: [invalid, equal, zero, capital, centroid, institution, sea, {year: {from: 1980}}, fossil, cultivated]
          references:
        """;
    if (data == null) {
      var random = new SplittableRandom(2);
      try (var csv =
          new CsvOutput(
              Files.newOutputStream(folder.resolve("institutions.csv")), List.of("x", "y"))) {
        for (int i = 0; i < 10_000; i++) {
          csv.row(random.nextDouble(-120, 140), random.nextDouble(-40, 60));
        }
      }
      return Files.writeString(
          folder.resolve("study.yaml"), tests + "    institutions: {file: institutions.csv}\n");
    }
    String references =
        """
            capitals: {file: '%1$s/countryref.csv', x: capital.lon, y: capital.lat}
            centroids: {file: '%1$s/countryref.csv', x: centroid.lon, y: centroid.lat}
            institutions: {file: '%1$s/institutions.csv.gz'}
            land: {file: '%1$s/land_50m.geojson'}
            cultivated: {file: '%1$s/cultivated_terms.csv'}
        """
            .formatted(data.toAbsolutePath().resolve("gazetteers").toString().replace("'", "''"));
    return Files.writeString(folder.resolve("study.yaml"), tests + references);
  }

  private static List<String> synthetic(int row, SplittableRandom random) {
    return List.of(
        "synthetic_" + row,
        "Synthetica species" + row % 3,
        Integer.toString(random.nextInt(1_000_000)),
        Double.toString(random.nextGaussian(-51, 3)),
        Double.toString(random.nextGaussian(-24, 3)),
        "BR",
        "Paraná",
        row % 2 == 0
            ? ""
            : "Synthetic reserve, " + random.nextInt(90) + " km along the road to the river",
        Integer.toString(random.nextInt(1950, 2025)),
        row % 500 == 0 ? "FOSSIL_SPECIMEN" : "PRESERVED_SPECIMEN",
        row % 40 == 0 ? "planted" : "",
        row % 10 == 0 ? "forest edge" : "",
        "Synthetic records",
        "synthetic",
        "BRA",
        "brazil");
  }
}
