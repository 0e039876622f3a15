package org.rangecast.calibration.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;

/**
 * The tables of the {@code fit} and {@code forest} workloads: three birds of the Australian Wet
 * Tropics (Elith et al. 2020, Biodiversity Informatics 15: 69–80), or synthetic ones of that shape.
 */
final class WetTropics {
  static final int BACKGROUND = 10_000;
  private static final int PREDICTORS = 13;
  private static final int GRADIENTS = 4;

  private WetTropics() {}

  static List<TrainingSet> tables(@Nullable Path data) {
    if (data == null) {
      return synthetic(BACKGROUND);
    }
    List<NamedCsvRecord> background = read(data.resolve("nceas/AWT/background.csv"));
    List<NamedCsvRecord> records = read(data.resolve("nceas/AWT/presences.csv"));
    List<String> names = background.get(0).getHeader().stream().skip(2).toList();
    List<TrainingSet> tables = new ArrayList<>();
    for (String species : List.of("awt01", "awt02", "awt03")) {
      var presences = records.stream().filter(r -> r.getField("species").equals(species)).toList();
      List<double[]> rows =
          Stream.concat(presences.stream(), background.stream())
              .map(r -> names.stream().map(r::getField).mapToDouble(Double::parseDouble).toArray())
              .toList();
      tables.add(table(names, rows, presences.size()));
    }
    return tables;
  }

  /** Correlated predictors, and for each species a bell-shaped niche on two hidden gradients. */
  static List<TrainingSet> synthetic(int background) {
    List<String> names = IntStream.rangeClosed(1, PREDICTORS).mapToObj(v -> "v" + v).toList();
    List<TrainingSet> tables = new ArrayList<>();
    for (int presences : new int[] {178, 149, 219}) {
      var random = new SplittableRandom(presences);
      List<double[]> rows = new ArrayList<>();
      while (rows.size() < presences + background) {
        double[] hidden = random.doubles(GRADIENTS, -2, 2).toArray();
        double distance = Math.hypot(hidden[0] - 1, hidden[1] + 0.5);
        if (rows.size() >= presences || random.nextDouble() < Math.exp(-distance * distance)) {
          rows.add(place(hidden, random));
        }
      }
      tables.add(table(names, rows, presences));
    }
    return tables;
  }

  private static double[] place(double[] hidden, SplittableRandom random) {
    double[] values = new double[PREDICTORS];
    for (int v = 0; v < PREDICTORS; v++) {
      double mix =
          hidden[v % GRADIENTS] + 0.5 * hidden[v / GRADIENTS] + 0.3 * random.nextGaussian();
      values[v] = v % 3 == 0 ? 100 * Math.exp(mix / 3) : 20 + 3 * mix;
    }
    return values;
  }

  private static TrainingSet table(List<String> names, List<double[]> rows, int presences) {
    double[][] columns =
        IntStream.range(0, names.size())
            .mapToObj(v -> rows.stream().mapToDouble(row -> row[v]).toArray())
            .toArray(double[][]::new);
    List<SampleKind> kinds =
        IntStream.range(0, rows.size())
            .mapToObj(row -> row < presences ? SampleKind.PRESENCE : SampleKind.BACKGROUND)
            .toList();
    var variables = names.stream().map(Variable::continuous).toList();
    return new TrainingSet(new Predictors(variables, columns), kinds, null);
  }

  private static List<NamedCsvRecord> read(Path file) {
    if (!file.toFile().isFile()) {
      throw new InputFault(
          file.toString(),
          null,
          "The file does not exist.",
          "Give --data the folder that holds nceas/AWT, or leave it out to use synthetic data.");
    }
    try (var reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
