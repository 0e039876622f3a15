package org.rangecast.standalone.clean;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.institutions.InstitutionSource;
import org.rangecast.cleaning.results.Summary;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.model.table.Row;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableReader;
import org.rangecast.model.table.TableRows;
import org.rangecast.runtime.bench.Benchmark;

/**
 * Cleans a million records from file to file. The floor is to parse and write the same table. The
 * gazetteers are inputs, and are read in the cold round only.
 */
public final class CleanBenchmark implements Benchmark {
  private static final int ROWS = 1_000_000;
  private static final int OUTLIER_ROWS = 200_000;
  private static final int FLOOR_ROUNDS = 5;

  @FunctionalInterface
  private interface FileWork {
    void run() throws IOException;
  }

  @Override
  public String name() {
    return "clean";
  }

  @Override
  public String description() {
    return "A million records through ten cleaning tests, file to file; the outlier test is timed apart";
  }

  @Override
  public Workload prepare(@Nullable Path data, Path scratch) {
    try {
      Path records = scratch.resolve("million.csv");
      CleanInputs.writeRecords(data, records, ROWS);
      var job = CleaningJob.of(List.of(records), CleanInputs.writeStudy(data, scratch));
      return new Cleaning(data, scratch, records, job);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Cleaning implements Workload {
    private final @Nullable Path data;
    private final Path scratch;
    private final Path records;
    private final CleaningJob job;
    private @Nullable Summary summary;

    Cleaning(@Nullable Path data, Path scratch, Path records, CleaningJob job) {
      this.data = data;
      this.scratch = scratch;
      this.records = records;
      this.job = job;
    }

    @Override
    public void round() {
      seconds(() -> summary = job.run(InstitutionSource.NONE, scratch).summary());
    }

    @Override
    public OptionalDouble baselineSeconds() {
      seconds(this::copy);
      return IntStream.range(0, FLOOR_ROUNDS)
          .mapToDouble(round -> seconds(this::copy))
          .sorted()
          .skip(FLOOR_ROUNDS / 2)
          .findFirst();
    }

    /** Counts the output's rows, and works out the year flag again from their own cells. */
    @Override
    public String check() {
      int rows = 0;
      int kept = 0;
      int wrong = 0;
      try (TableRows table =
          TableReader.open(scratch.resolve("records.csv"), "records.csv", TableOptions.DETECT)) {
        int year = table.columns().indexOf("year");
        for (Row row = table.next(); row != null; row = table.next(), rows++) {
          String[] cells = row.cells();
          double stated = Cells.number(cells[year]);
          boolean old = !cells[5].equals("invalid") && stated > 0 && stated < 1980;
          kept += cells[4].equals("true") ? 1 : 0;
          wrong +=
              old == cells[5].contains("year") && cells[4].equals("true") == cells[5].isEmpty()
                  ? 0
                  : 1;
        }
      }
      if (summary == null || rows != ROWS || kept != summary.kept() || wrong > 0) {
        throw new IllegalStateException(
            "records.csv has " + rows + " rows, of which " + wrong + " are wrong");
      }
      return String.format(
          Locale.ROOT,
          "%d of %d records kept (%s)%nwith the outlier test, %d records of one species take %.1f s",
          kept,
          rows,
          summary.removals(),
          OUTLIER_ROWS,
          outlierSeconds());
    }

    private double outlierSeconds() {
      try {
        Path file = scratch.resolve("one-species.csv");
        CleanInputs.writeRecords(data, file, OUTLIER_ROWS);
        String study =
            "occurrences: {file: one-species.csv, species: One species}\ncleaning: {tests: [outlier]}\n";
        var outliers =
            CleaningJob.of(
                List.of(file), Files.writeString(scratch.resolve("outlier.yaml"), study));
        Path out = Files.createDirectories(scratch.resolve("outlier"));
        return seconds(() -> outliers.run(InstitutionSource.NONE, out));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private void copy() throws IOException {
      try (TableRows rows = TableReader.open(records, "million.csv", TableOptions.DETECT);
          var csv =
              new CsvOutput(Files.newOutputStream(scratch.resolve("copy.csv")), rows.columns())) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
          csv.row(Arrays.asList(row.cells()));
        }
      }
    }
  }

  private static double seconds(FileWork work) {
    var clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    try {
      work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (clock.getCurrentThreadCpuTime() - start) / 1e9;
  }
}
