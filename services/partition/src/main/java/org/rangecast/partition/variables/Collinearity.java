package org.rangecast.partition.variables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Drops continuous predictors that repeat others, one at a time. Of equally bad ones the later
 * goes.
 *
 * @param keep variables that are never dropped
 */
public record Collinearity(Method method, double limit, List<String> keep) {
  /** Keeps the inverse finite where one variable is an exact combination of others. */
  private static final double LEAST_EIGENVALUE = 1e-12;

  private static final double TIE = 1e-9;

  /** What counts as repeating. */
  public enum Method {
    /**
     * While a pair's |r| exceeds the limit, the worst pair loses the member that correlates more
     * with all the rest.
     */
    CORRELATION,
    /** While the largest variance inflation factor, 1/(1 − R²), reaches the limit, it goes. */
    VIF
  }

  /**
   * What became of a variable.
   *
   * @param vif its variance inflation factor when it was dropped, or among those that stay
   * @param reason why it was dropped; null if it stays
   */
  public record Verdict(String variable, double vif, @Nullable String reason) {
    public boolean kept() {
      return reason == null;
    }
  }

  /** The dropped variables in the order of their going, then those that stay. */
  public List<Verdict> judge(Moments all) {
    List<Verdict> verdicts = new ArrayList<>();
    Moments left = all;
    for (Verdict drop = next(left); drop != null; drop = next(left)) {
      verdicts.add(drop);
      List<String> names = new ArrayList<>(left.names());
      names.remove(drop.variable());
      left = left.select(names);
    }
    double[] factors = inflationFactors(left);
    for (int j = 0; j < factors.length; j++) {
      verdicts.add(new Verdict(left.names().get(j), factors[j], null));
    }
    return verdicts;
  }

  private @Nullable Verdict next(Moments left) {
    if (left.names().size() < 2) {
      return null;
    }
    for (int j = 0; j < left.names().size(); j++) {
      if (left.sds()[j] == 0 && droppable(left, j)) {
        return new Verdict(left.names().get(j), Double.NaN, "It is constant.");
      }
    }
    return method == Method.VIF ? mostInflated(left) : mostCorrelated(left);
  }

  private @Nullable Verdict mostInflated(Moments left) {
    double[] factors = inflationFactors(left);
    int worst = -1;
    for (int j = 0; j < factors.length; j++) {
      if (droppable(left, j) && factors[j] >= (worst < 0 ? limit : factors[worst] * (1 - TIE))) {
        worst = j;
      }
    }
    return worst < 0
        ? null
        : new Verdict(
            left.names().get(worst),
            factors[worst],
            String.format(Locale.ROOT, "Its variance inflation factor is %.3g.", factors[worst]));
  }

  private @Nullable Verdict mostCorrelated(Moments left) {
    double[][] r = left.correlations();
    double greatest = limit;
    int first = -1;
    int second = -1;
    for (int j = 0; j < r.length; j++) {
      for (int k = j + 1; k < r.length; k++) {
        if (Math.abs(r[j][k]) > greatest && (droppable(left, j) || droppable(left, k))) {
          greatest = Math.abs(r[j][k]);
          first = j;
          second = k;
        }
      }
    }
    if (first < 0) {
      return null;
    }
    boolean firstGoes =
        !droppable(left, second)
            || (droppable(left, first) && total(r[first]) > total(r[second]) + TIE);
    int dropped = firstGoes ? first : second;
    return new Verdict(
        left.names().get(dropped),
        inflationFactors(left)[dropped],
        String.format(
            Locale.ROOT,
            "Its correlation with %s is %.3f.",
            left.names().get(firstGoes ? second : first),
            r[first][second]));
  }

  private boolean droppable(Moments left, int position) {
    return !keep.contains(left.names().get(position));
  }

  private static double total(double[] correlations) {
    return Arrays.stream(correlations).map(Math::abs).sum();
  }

  /** The diagonal of the inverse of the correlation matrix. */
  private static double[] inflationFactors(Moments moments) {
    double[] factors = new double[moments.names().size()];
    if (factors.length > 0) {
      var eigen = new EigenDecomposition(new Array2DRowRealMatrix(moments.correlations()));
      for (int k = 0; k < factors.length; k++) {
        double[] vector = eigen.getEigenvector(k).toArray();
        double value = Math.max(LEAST_EIGENVALUE, eigen.getRealEigenvalue(k));
        Arrays.setAll(factors, j -> factors[j] + vector[j] * vector[j] / value);
      }
    }
    return factors;
  }
}
