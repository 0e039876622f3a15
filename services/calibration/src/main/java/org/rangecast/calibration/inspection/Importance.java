package org.rangecast.calibration.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.inspection.Contribution.Part;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Splits;

/**
 * The study's {@code calibration.importance}, which measures what each variable adds to a model.
 *
 * @param terms whether single terms are measured too, by deviance
 */
public record Importance(Method method, boolean terms) {
  private static final int SHUFFLED_ROWS_PER_KIND = 300;

  /** The ways to measure. */
  public enum Method {
    /** Deviance for Maxent and the GLM, permutation for the others. */
    AUTO,
    /** The rise in deviance when the model is refitted without it, as in kuenm2. */
    DEVIANCE,
    /** The mean squared change in suitability when it is shuffled among sampled rows. */
    PERMUTATION,
    NONE
  }

  /** The same, but refitting only if the study asks for it. */
  public Importance withoutAutomaticRefits() {
    return method == Method.AUTO ? new Importance(Method.PERMUTATION, terms) : this;
  }

  /**
   * The shares of the variables that a full fit uses. A model without a deviance is shuffled.
   *
   * @param seed the one that the model was fitted with
   * @param progress is called before each refit
   */
  public List<Contribution> of(
      Candidate candidate, Fit full, TrainingSet table, long seed, Runnable progress) {
    if (method == Method.NONE) {
      return List.of();
    }
    FittedModel model = full.model();
    ToDoubleFunction<Candidate> rise =
        reduced -> {
          progress.run();
          return devianceOf(reduced, table, seed) - deviance(full);
        };
    boolean refit =
        full.deviance() != null
            && (method == Method.DEVIANCE || (method == Method.AUTO && candidate.modelsDensity()));
    List<Contribution> shares = new ArrayList<>();
    if (refit) {
      ToDoubleFunction<String> loss = variable -> rise.applyAsDouble(candidate.without(variable));
      shares.addAll(shares(Part.VARIABLE, Method.DEVIANCE, model.usedVariables(), loss));
    } else {
      shares.addAll(byPermutation(model, table, Seeds.stream(seed, "importance")));
    }
    if (terms) {
      ToDoubleFunction<String> loss =
          term ->
              candidate
                  .algorithm()
                  .without(term)
                  .map(reduced -> rise.applyAsDouble(candidate.with(reduced)))
                  .orElse(Double.NaN);
      shares.addAll(shares(Part.TERM, Method.DEVIANCE, model.termNames(), loss));
    }
    return shares;
  }

  private static double devianceOf(Candidate reduced, TrainingSet table, long seed) {
    try {
      return deviance(reduced.fit(table, seed));
    } catch (FitFailure failure) {
      return Double.NaN;
    }
  }

  private static double deviance(Fit fit) {
    return Objects.requireNonNullElse(fit.deviance(), Double.NaN);
  }

  private static List<Contribution> byPermutation(
      FittedModel model, TrainingSet table, SplittableRandom random) {
    int[] rows =
        Arrays.stream(SampleKind.values())
            .map(table::rowsOf)
            .flatMapToInt(
                ofKind -> IntStream.of(shuffled(ofKind, random)).limit(SHUFFLED_ROWS_PER_KIND))
            .toArray();
    Predictors places = table.predictors().take(rows);
    Predictors donors = table.predictors().take(shuffled(rows, random));
    double[] before = model.predict(places);
    return shares(
        Part.VARIABLE,
        Method.PERMUTATION,
        model.usedVariables(),
        variable -> {
          double[][] columns = places.columns().clone();
          columns[places.indexOf(variable)] = donors.column(variable);
          double[] after = model.predict(new Predictors(places.variables(), columns));
          return IntStream.range(0, rows.length)
              .mapToDouble(row -> (after[row] - before[row]) * (after[row] - before[row]))
              .sum();
        });
  }

  private static int[] shuffled(int[] rows, SplittableRandom random) {
    int[] copy = rows.clone();
    Splits.shuffle(copy, random);
    return copy;
  }

  private static List<Contribution> shares(
      Part part, Method method, List<String> names, ToDoubleFunction<String> loss) {
    double[] losses = names.stream().mapToDouble(loss).toArray();
    double total = Arrays.stream(losses).filter(Double::isFinite).sum();
    return IntStream.range(0, losses.length)
        .mapToObj(
            i -> new Contribution(part, names.get(i), total == 0 ? 0 : losses[i] / total, method))
        .toList();
  }
}
