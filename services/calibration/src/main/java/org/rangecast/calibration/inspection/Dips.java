package org.rangecast.calibration.inspection;

import java.util.Arrays;
import java.util.List;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.fitted.OutputScale;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;

/**
 * kuenm2's stricter test for concave curves. A variable dips if its squared term is positive and
 * the turning point, −(β_x + Σ β_xz · mean z)/(2 β_x²) with means over the presences, lies strictly
 * inside its range in the table, widened by a tenth at each end. A variable with hinges or
 * thresholds has no single turning point and is not judged.
 */
public final class Dips {
  private static final double WIDENING = 0.1;

  private Dips() {}

  /** The variables whose response dips. */
  public static List<String> of(FittedModel model, Samples table) {
    List<String> terms = model.termNames();
    return model.usedVariables().stream()
        .filter(name -> terms.contains(name + "^2"))
        .filter(name -> !terms.contains("hinge(" + name + ")"))
        .filter(name -> !terms.contains("threshold(" + name + ")"))
        .filter(name -> dips(model, table, name))
        .toList();
  }

  /** The link is a parabola in the variable, so three of its values give the turning point. */
  private static boolean dips(FittedModel model, Samples table, String variable) {
    var range = Arrays.stream(table.predictors().column(variable)).summaryStatistics();
    double middle = (range.getMin() + range.getMax()) / 2;
    double half = (range.getMax() - range.getMin()) / 2;
    Predictors presences = table.predictors().take(table.rowsOf(SampleKind.PRESENCE));
    double[][] columns = new double[presences.columns().length][3];
    for (int j = 0; j < columns.length; j++) {
      Arrays.fill(columns[j], Arrays.stream(presences.columns()[j]).average().orElseThrow());
      if (presences.variables().get(j).categorical()) {
        Arrays.fill(columns[j], presences.columns()[j][0]);
      }
    }
    columns[presences.indexOf(variable)] = new double[] {middle - half, middle, middle + half};
    double[] link = model.predict(new Predictors(presences.variables(), columns), OutputScale.LINK);
    double curvature = link[0] - 2 * link[1] + link[2];
    double turnInHalves = (link[0] - link[2]) / (2 * curvature);
    return curvature > 0 && Math.abs(turnInHalves) < 1 + 2 * WIDENING;
  }
}
