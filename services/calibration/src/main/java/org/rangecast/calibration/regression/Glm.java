package org.rangecast.calibration.regression;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.FeatureClasses;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.model.fitted.GlmModel;
import org.rangecast.model.fitted.Levels;
import org.rangecast.model.fitted.MaxentTerm.Kind;
import org.rangecast.model.fitted.Regression;
import org.rangecast.model.fitted.Regression.Factor;
import org.rangecast.model.fitted.Regression.Term;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;

/**
 * Binomial regression of presences on background with P = 1 − exp(−e^η) and no penalty, as in
 * kuenm2. A level without presences is fitted by its limit, P = 0.
 *
 * @param omit the names of terms to leave out
 */
public record Glm(
    FeatureClasses features, @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> omit)
    implements Algorithm {
  private static final int MOST_ROUNDS = 50;

  /** A deviance below this share of the presences' weight is 0: the classes are separated. */
  private static final double SEPARATED = 1e-6;

  public Glm {
    omit = Objects.requireNonNullElse(omit, List.of());
  }

  @Override
  public Fit fit(TrainingSet set, long seed) {
    Contrast all = set.against(SampleKind.BACKGROUND);
    List<Levels> levels =
        all.levels().stream()
            .filter(known -> !omit.contains(Kind.CATEGORY.termName(known.variable(), null)))
            .toList();
    List<Levels> occupied = levels.stream().map(known -> occupied(known, all)).toList();
    Contrast rows = within(occupied, all);
    var design = new Design(terms(rows, occupied), rows);
    var result =
        new Irls(design.columns(), rows, Link.CLOGLOG)
            .fit(new double[design.rank()], null, MOST_ROUNDS);
    if (result.deviance() < SEPARATED * all.presenceWeight()) {
      throw new FitFailure(
          FitFailure.Reason.NOT_CONVERGED,
          "The GLM has no finite optimum: its terms separate the presences perfectly from the other rows. Use fewer terms, or Maxent.");
    }
    if (!result.converged()) {
      throw new FitFailure(
          FitFailure.Reason.NOT_CONVERGED,
          "The GLM did not converge in %d rounds. Use fewer terms, or Maxent."
              .formatted(MOST_ROUNDS));
    }
    int rank =
        rows.rows() == all.rows() ? design.rank() : new Design(terms(all, levels), all).rank();
    Regression regression = design.regression(result.coefficients(), occupied);
    return Fit.ofRegression(
        new GlmModel(set.predictors().names(), regression),
        rank,
        result.deviance(),
        regression.concave(),
        List.of());
  }

  @Override
  public int leastContinuous() {
    return features.product() ? 2 : 0;
  }

  @Override
  public Optional<Algorithm> without(String term) {
    return Optional.of(new Glm(features, Stream.concat(omit.stream(), Stream.of(term)).toList()));
  }

  private List<Term> terms(Contrast rows, List<Levels> levels) {
    List<Factor> continuous =
        rows.predictors().variables().stream()
            .filter(variable -> !variable.categorical())
            .map(Variable::name)
            .map(name -> new Factor(name, 1, null))
            .toList();
    List<Term> terms = new ArrayList<>();
    if (features.linear()) {
      continuous.forEach(x -> terms.add(Design.term(x)));
    }
    if (features.quadratic()) {
      continuous.forEach(x -> terms.add(Design.term(new Factor(x.variable(), 2, null))));
    }
    for (int u = 0; features.product() && u < continuous.size(); u++) {
      for (Factor other : continuous.subList(u + 1, continuous.size())) {
        if (!omit.contains(Design.term(other, continuous.get(u)).name())) {
          terms.add(Design.term(continuous.get(u), other));
        }
      }
    }
    for (Levels category : levels) {
      // The last level is the baseline.
      Arrays.stream(category.codes(), 0, category.codes().length - 1)
          .forEach(code -> terms.add(Design.term(new Factor(category.variable(), 1, code))));
    }
    terms.removeIf(term -> omit.contains(term.name()));
    return terms;
  }

  private static Levels occupied(Levels levels, Contrast rows) {
    double[] codes = rows.predictors().column(levels.variable());
    return new Levels(levels.variable(), Columns.distinct(Arrays.copyOf(codes, rows.presences())));
  }

  private static Contrast within(List<Levels> levels, Contrast all) {
    IntStream rows = IntStream.range(0, all.rows());
    for (Levels category : levels) {
      double[] codes = all.predictors().column(category.variable());
      rows = rows.filter(row -> category.indexOf(codes[row]) >= 0);
    }
    return levels.isEmpty() ? all : all.take(rows.toArray());
  }
}
