package org.rangecast.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Splits;
import org.rangecast.model.sample.Variable;
import org.rangecast.testkit.Csv;

/** Tables of samples for tests. */
final class Tables {
  private Tables() {}

  /** A synthetic species that follows heat strongly and rain weakly, and ignores noise and soil. */
  static Samples synthetic(int presences, int background, long seed) {
    var random = new SplittableRandom(seed);
    int rows = presences + background;
    double[][] columns = new double[4][rows];
    for (int row = 0; row < rows; row++) {
      boolean present = row < presences;
      columns[0][row] = present ? 1.2 + 0.4 * random.nextGaussian() : random.nextGaussian();
      columns[1][row] = present ? 0.4 + 0.8 * random.nextGaussian() : random.nextGaussian();
      columns[2][row] = random.nextGaussian();
      columns[3][row] = random.nextInt(3);
    }
    List<SampleKind> kinds = new ArrayList<>(Collections.nCopies(presences, SampleKind.PRESENCE));
    kinds.addAll(Collections.nCopies(background, SampleKind.BACKGROUND));
    List<Variable> variables =
        List.of(
            Variable.continuous("heat"),
            Variable.continuous("rain"),
            Variable.continuous("noise"),
            new Variable("soil", true, List.of("clay", "loam", "sand")));
    return new Samples(
        kinds,
        columns[0],
        columns[1],
        new Predictors(variables, columns),
        null,
        presences < 2 ? List.of() : Splits.kFolds(kinds, Math.min(4, presences), 1, random));
  }

  static Samples with(Samples samples, Predictors predictors) {
    return new Samples(
        samples.kinds(), samples.x(), samples.y(), predictors, null, samples.splits());
  }

  /** From rows with a 0/1 column {@code pr_ab}, followed by rows of background. */
  static Samples of(List<Csv.Row> rows, List<Csv.Row> background, double[] folds, String... names) {
    List<SampleKind> kinds = new ArrayList<>();
    rows.forEach(r -> kinds.add(r.number("pr_ab") == 1 ? SampleKind.PRESENCE : SampleKind.ABSENCE));
    kinds.addAll(Collections.nCopies(background.size(), SampleKind.BACKGROUND));
    List<Csv.Row> all = new ArrayList<>(rows);
    all.addAll(background);
    double[][] columns =
        Arrays.stream(names)
            .map(name -> all.stream().mapToDouble(row -> row.number(name)).toArray())
            .toArray(double[][]::new);
    return new Samples(
        kinds,
        new double[all.size()],
        new double[all.size()],
        new Predictors(Arrays.stream(names).map(Variable::continuous).toList(), columns),
        null,
        Splits.ofFolds(Arrays.stream(folds).mapToInt(fold -> (int) fold).toArray()));
  }
}
