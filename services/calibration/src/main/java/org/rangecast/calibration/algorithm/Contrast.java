package org.rangecast.calibration.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Draws;
import org.rangecast.model.fitted.Input;
import org.rangecast.model.fitted.Levels;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * Rows of two classes: first the presences (y = 1), then the absences or background (y = 0).
 *
 * @param weights above 0 for each row
 */
public record Contrast(Predictors predictors, int presences, double[] weights) {
  public int rows() {
    return weights.length;
  }

  public int zeros() {
    return rows() - presences;
  }

  public boolean present(int row) {
    return row < presences;
  }

  public double presenceWeight() {
    return Arrays.stream(weights, 0, presences).sum();
  }

  public double zeroWeight() {
    return Arrays.stream(weights, presences, rows()).sum();
  }

  /** The given rows, which must be in rising order. */
  public Contrast take(int[] rows) {
    return new Contrast(
        predictors.take(rows),
        (int) Arrays.stream(rows).filter(this::present).count(),
        Arrays.stream(rows).mapToDouble(row -> weights[row]).toArray());
  }

  /**
   * These rows or, if they are too many, a random sample in which the rarer class keeps up to half
   * of the places.
   *
   * @param notes gains a sentence for the user if rows are left out
   */
  public Contrast atMost(int limit, SplittableRandom random, List<String> notes) {
    if (rows() <= limit) {
      return this;
    }
    int ones = Math.min(presences, Math.max(limit / 2, limit - zeros()));
    notes.add(
        "The table has more than max_rows (%d) rows, so %d of %d presences and %d of %d other rows were drawn at random for this fit."
            .formatted(limit, ones, presences, limit - ones, zeros()));
    IntStream drawnOnes = IntStream.of(Draws.subset(presences, ones, random));
    IntStream drawnZeros = IntStream.of(Draws.subset(zeros(), limit - ones, random));
    return take(IntStream.concat(drawnOnes, drawnZeros.map(row -> row + presences)).toArray());
  }

  /** The levels of each category. */
  public List<Levels> levels() {
    return predictors.variables().stream().filter(Variable::categorical).map(this::levels).toList();
  }

  public Levels levels(Variable category) {
    String name = category.name();
    return new Levels(name, Categories.levels(name, predictors.column(name)));
  }

  /** A continuous variable with mean 0 and sd 1 over these rows; 0 throughout if it is constant. */
  public Input standardised(Variable variable) {
    double[] x = predictors.column(variable.name());
    double sd = Columns.sd(x, x.length);
    return new Input(variable.name(), null, Columns.mean(x, x.length), sd > 0 ? 1 / sd : 0);
  }

  /**
   * The continuous variables standardised, and an indicator for each level of a category but its
   * first.
   *
   * @param wholeFirstCategory whether the first category keeps its first level too
   */
  public List<Input> inputs(boolean wholeFirstCategory) {
    List<Input> inputs = new ArrayList<>();
    int skipped = wholeFirstCategory ? 0 : 1;
    for (Variable variable : predictors.variables()) {
      if (variable.categorical()) {
        Arrays.stream(levels(variable).codes())
            .skip(skipped)
            .forEach(code -> inputs.add(new Input(variable.name(), code, 0, 1)));
        skipped = 1;
      } else {
        inputs.add(standardised(variable));
      }
    }
    return inputs;
  }
}
