package org.rangecast.standalone.run;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A species' headline numbers, read from its tables. */
final class Findings {
  private Findings() {}

  static String of(Path species) {
    var parts = new ArrayList<String>();
    read(species.resolve("cleaning/records.csv"), rows -> share(rows, "kept", "records kept"))
        .ifPresent(parts::add);
    read(
            species.resolve("calibration/candidates.csv"),
            rows -> share(rows, "selected", "candidates selected"))
        .ifPresent(parts::add);
    read(species.resolve("calibration/survey.csv"), Findings::surveyScore).ifPresent(parts::add);
    return String.join(", ", parts);
  }

  private static Optional<String> share(Stream<NamedCsvRecord> rows, String column, String what) {
    var counts =
        rows.mapToInt(row -> row.getField(column).equals("true") ? 1 : 0).summaryStatistics();
    return Optional.of(
        String.format(Locale.ROOT, "%,d of %,d %s", counts.getSum(), counts.getCount(), what));
  }

  private static Optional<String> surveyScore(Stream<NamedCsvRecord> rows) {
    return rows.filter(
            row -> row.getField("model").equals("final") && !row.getField("auc").isEmpty())
        .findFirst()
        .map(
            row ->
                String.format(
                    Locale.ROOT,
                    "AUC %.2f on the survey",
                    Double.parseDouble(row.getField("auc"))));
  }

  private static Optional<String> read(
      Path table, Function<Stream<NamedCsvRecord>, Optional<String>> finding) {
    if (!Files.exists(table)) {
      return Optional.empty();
    }
    try (var reader = CsvReader.builder().ofNamedCsvRecord(table)) {
      return finding.apply(reader.stream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
