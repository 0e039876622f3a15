package org.rangecast.calibration.gam;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.regression.Design;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;

/**
 * An additive logistic model with the categories and a thin-plate regression spline for each
 * continuous predictor, whose smoothness minimises UBRE (Wood 2017, Generalized Additive Models).
 *
 * @param dimension k of each spline: at least 3, and at most the variable's distinct values
 * @param selectTerms first drops the curves that {@link CurveSelection} finds no support for
 */
public record Gam(int dimension, boolean selectTerms) implements Algorithm {
  @Override
  public Fit fit(TrainingSet set, long seed) {
    Contrast rows = set.against(SampleKind.ABSENCE);
    List<ThinPlate> curves = new ArrayList<>();
    for (Variable variable : rows.predictors().variables()) {
      double[] x = rows.predictors().column(variable.name());
      if (!variable.categorical() && Columns.sd(x, x.length) > 0) {
        var random = Seeds.stream(seed, "knots/" + variable.name());
        curves.add(ThinPlate.of(variable.name(), x, Math.max(3, dimension), random));
      }
    }
    int coefficients =
        curves.stream().mapToInt(curve -> curve.functions().size()).sum()
            + rows.levels().stream().mapToInt(levels -> levels.codes().length).sum();
    if (rows.rows() < coefficients) {
      throw new FitFailure(
          FitFailure.Reason.TOO_FEW_ROWS,
          "The GAM has %d coefficients but only %d training rows. Lower its dimension, or use fewer variables."
              .formatted(coefficients, rows.rows()));
    }
    Design.requireRoom(coefficients, rows);
    var design = new AdditiveDesign(rows, selectTerms ? CurveSelection.kept(rows, curves) : curves);
    Ubre.Optimum optimum = new Ubre(design).minimise();
    return new Fit(
        design.model(optimum.coefficients()),
        (int) Math.round(optimum.edf()) - 1,
        optimum.deviance() + 2 * optimum.edf(),
        false,
        optimum.deviance(),
        (optimum.deviance() + 2 * optimum.edf()) / rows.rows() - 1,
        null,
        List.of());
  }
}
