package org.rangecast.calibration.maxent;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.FeatureClasses;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.MaxentTerm;

/**
 * Maxent as maxnet defines it (Phillips et al. 2017, Ecography 40: 887–893): a logistic regression
 * of n presences on heavily weighted background, with a lasso penalty. It minimises
 *
 * <pre>F = (1/n) · Σᵢ wᵢ · [ln(1 + e^ηᵢ) − yᵢ ηᵢ] + Σⱼ rⱼ |βⱼ|,   ηᵢ = β₀ + Σⱼ βⱼ fⱼ(xᵢ).</pre>
 *
 * @param multiplier scales every penalty rⱼ
 * @param omit the names of terms to leave out
 */
public record Maxent(
    FeatureClasses features,
    double multiplier,
    AddPresences addPresences,
    boolean clamp,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> omit)
    implements Algorithm {

  /** Which presences are also added to the background. */
  public enum AddPresences {
    /** Every one, as kuenm2 does. */
    ALL,
    /** Each distinct one whose values match no background row, as maxnet does. */
    NEW,
    NONE
  }

  public Maxent {
    omit = Objects.requireNonNullElse(omit, List.of());
  }

  @Override
  public Fit fit(TrainingSet rows, long seed) {
    return fit(rows, Kernels.FASTEST);
  }

  @Override
  public Maxent settledFor(TrainingSet wholeTable) {
    FeatureClasses settled = features.settledFor(wholeTable.presences().length);
    return new Maxent(settled, multiplier, addPresences, clamp, omit);
  }

  @Override
  public int leastContinuous() {
    return features.product() ? 2 : 0;
  }

  @Override
  public Optional<Algorithm> without(String term) {
    List<String> more = Stream.concat(omit.stream(), Stream.of(term)).toList();
    return Optional.of(new Maxent(features, multiplier, addPresences, clamp, more));
  }

  Fit fit(TrainingSet rows, Kernels kernels) {
    MaxentTable table = MaxentTable.of(rows, addPresences);
    FeatureClasses classes = features.settledFor(table.presences());
    var basis = new Basis(table, classes, kernels);
    List<Feature> all = new FeatureCatalogue(basis, classes, omit).features();
    var solution = new MaxentSolver(basis, all, Penalties.of(basis, all, multiplier)).solve();

    List<MaxentTerm> terms = new ArrayList<>();
    double intercept = 0;
    for (int j = 0; j < all.size(); j++) {
      double beta = solution.coefficients()[j];
      if (beta != 0) {
        intercept -= beta * all.get(j).offset();
        all.get(j).term(basis, beta).ifPresent(terms::add);
      }
    }
    var raw = RawOutput.of(solution.eta(), table, kernels);
    var model =
        new MaxentModel(
            rows.predictors().names(),
            basis.minimum(),
            basis.maximum(),
            clamp,
            intercept - raw.logTotal(),
            raw.entropy(),
            solution.objective(),
            solution.gap(),
            List.copyOf(terms));
    return new Fit(
        model,
        terms.size(),
        aicc(raw.logLikelihood(), terms.size(), table.presences()),
        terms.stream().anyMatch(t -> t.kind() == MaxentTerm.Kind.QUADRATIC && t.coefficient() > 0),
        2 * table.presences() * solution.loss(),
        solution.objective(),
        solution.gap(),
        List.of());
  }

  /** Warren and Seifert (2011), Ecological Applications 21: 335–342. Undefined for k ≥ n − 1. */
  private static @Nullable Double aicc(double logLikelihood, int k, int n) {
    if (k >= n - 1) {
      return null;
    }
    return 2 * k - 2 * logLikelihood + 2.0 * k * (k + 1) / (n - k - 1);
  }
}
