package org.rangecast.model.fitted;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.sample.Predictors;

/**
 * A Maxent model (Phillips et al. 2017, Ecography 40: 887–893). With L the sum of its terms, raw =
 * e^(L + α), cloglog = 1 − exp(−e^H · raw) and logistic = e^H · raw / (1 + e^H · raw).
 *
 * @param minimum each variable's least value in training
 * @param maximum each variable's greatest value in training
 * @param clamp whether variables, and then squares and products, are held to their training range
 * @param alpha makes raw sum to 1 over the training background
 * @param entropy H, of raw over the training background
 * @param objective the penalised loss at the solution
 * @param optimalityGap the largest violation of the optimality conditions, relative to the penalty
 */
@StoredFormat(name = FittedModel.FORMAT, version = FittedModel.VERSION)
public record MaxentModel(
    List<String> variables,
    double[] minimum,
    double[] maximum,
    boolean clamp,
    double alpha,
    double entropy,
    double objective,
    double optimalityGap,
    List<MaxentTerm> terms)
    implements FittedModel {

  @Override
  public double[] predict(Predictors predictors) {
    return predict(predictors, OutputScale.CLOGLOG);
  }

  @Override
  public double[] predict(Predictors predictors, OutputScale scale) {
    double[] link = new double[predictors.rows()];
    boolean centred = scale == OutputScale.CLOGLOG || scale == OutputScale.LOGISTIC;
    Arrays.fill(link, centred ? alpha + entropy : alpha);
    addTerms(predictors, link);
    return switch (scale) {
      case CLOGLOG -> Links.cloglog(link);
      case LOGISTIC -> Links.logistic(link);
      case RAW -> Links.exp(link);
      case LINK -> link;
    };
  }

  @Override
  public List<String> usedVariables() {
    return variables.stream().filter(this::uses).toList();
  }

  @Override
  public List<String> termNames() {
    return terms.stream().map(MaxentTerm::name).distinct().toList();
  }

  @Override
  public MaxentModel clamped() {
    return new MaxentModel(
        variables, minimum, maximum, true, alpha, entropy, objective, optimalityGap, terms);
  }

  private boolean uses(String variable) {
    for (MaxentTerm term : terms) {
      if (term.variable().equals(variable) || variable.equals(term.other())) {
        return true;
      }
    }
    return false;
  }

  private void addTerms(Predictors predictors, double[] sum) {
    double[][] columns = new double[variables.size()][];
    for (int v = 0; v < columns.length; v++) {
      String name = variables.get(v);
      if (uses(name)) {
        boolean held = clamp && minimum[v] < maximum[v] && !categorical(name);
        double[] column = predictors.column(name);
        columns[v] = held ? clamped(column, minimum[v], maximum[v]) : column;
        new MaxentResponse(name, terms, clamp).addTo(columns[v], sum);
      }
    }
    for (MaxentTerm term : terms) {
      if (term.kind() == MaxentTerm.Kind.PRODUCT
          || (clamp && term.kind() == MaxentTerm.Kind.QUADRATIC)) {
        double[] x = columns[variables.indexOf(term.variable())];
        double[] z =
            columns[variables.indexOf(Objects.requireNonNullElse(term.other(), term.variable()))];
        if (clamp) {
          addClampedProduct(term.coefficient(), x, z, term.from(), term.to(), sum);
        } else {
          addProduct(term.coefficient(), x, z, sum);
        }
      }
    }
  }

  private boolean categorical(String variable) {
    return terms.stream()
        .anyMatch(t -> t.kind() == MaxentTerm.Kind.CATEGORY && t.variable().equals(variable));
  }

  private static double[] clamped(double[] x, double lo, double hi) {
    double[] held = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      held[i] = Math.min(hi, Math.max(lo, x[i]));
    }
    return held;
  }

  private static void addProduct(double coefficient, double[] x, double[] z, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += coefficient * (x[i] * z[i]);
    }
  }

  private static void addClampedProduct(
      double coefficient, double[] x, double[] z, double lo, double hi, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += coefficient * Math.min(hi, Math.max(lo, x[i] * z[i]));
    }
  }
}
