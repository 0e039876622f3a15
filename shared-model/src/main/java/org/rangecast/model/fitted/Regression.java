package org.rangecast.model.fitted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.sample.Predictors;

/**
 * A linear predictor on the variables' own scale: an intercept plus a sum of terms.
 *
 * @param levels a row with any other level has the linear predictor −∞
 */
public record Regression(double intercept, List<Term> terms, List<Levels> levels) {
  /** A power of a variable or, if a level is given, 1 for that level and 0 for the others. */
  public record Factor(String variable, int power, @Nullable Double level) {
    String name() {
      if (level != null) {
        return "category(" + variable + ")";
      }
      return power == 1 ? variable : variable + "^" + power;
    }

    void multiply(Predictors predictors, double[] product) {
      double[] x = predictors.column(variable);
      if (level != null) {
        double code = level;
        for (int i = 0; i < x.length; i++) {
          product[i] = x[i] == code ? product[i] : 0;
        }
        return;
      }
      for (int p = 0; p < power; p++) {
        for (int i = 0; i < x.length; i++) {
          product[i] *= x[i];
        }
      }
    }
  }

  /** A coefficient times a product of factors. */
  public record Term(List<Factor> factors, double coefficient) {
    /** Such as {@code x^2} or {@code x:z}. The levels of a category share one name. */
    public String name() {
      return factors.stream().map(Factor::name).collect(Collectors.joining(":"));
    }

    /** Writes its value in each row. */
    public void fill(Predictors predictors, double[] values) {
      Arrays.fill(values, coefficient);
      factors.forEach(factor -> factor.multiply(predictors, values));
    }
  }

  /** The linear predictor of each row. */
  public double[] link(Predictors predictors) {
    double[] link = new double[predictors.rows()];
    Arrays.fill(link, intercept);
    double[] values = new double[link.length];
    for (Term term : terms) {
      term.fill(predictors, values);
      for (int i = 0; i < link.length; i++) {
        link[i] += values[i];
      }
    }
    return Levels.replaceUnknown(levels, predictors, link, Double.NEGATIVE_INFINITY);
  }

  /** Whether a squared term has a positive coefficient. */
  public boolean concave() {
    return terms.stream()
        .anyMatch(term -> term.coefficient() > 0 && term.factors().get(0).power() == 2);
  }

  boolean uses(String variable) {
    return levels.stream().anyMatch(known -> known.variable().equals(variable))
        || terms.stream()
            .flatMap(term -> term.factors().stream())
            .anyMatch(factor -> factor.variable().equals(variable));
  }
}
