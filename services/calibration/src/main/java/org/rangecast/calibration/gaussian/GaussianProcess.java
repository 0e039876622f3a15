package org.rangecast.calibration.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.model.fitted.GaussianProcessModel;
import org.rangecast.model.fitted.Input;
import org.rangecast.model.fitted.KernelSum;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;

/**
 * The Gaussian process classifier of GRaF (Golding and Purse 2016, Methods in Ecology and Evolution
 * 7: 598–608), with K(x, x′) = exp(−½ Σⱼ (xⱼ − x′ⱼ)² / lⱼ) on standardised predictors and a
 * constant prior mean. As in GRaF, l is not squared, and different levels of a category are
 * unrelated.
 *
 * @param lengthScale each lⱼ, in sds of the standardised predictor over the presences
 * @param zeros what presences are set against when the table holds both kinds
 * @param maxRows a larger table is sampled down to this
 */
public record GaussianProcess(double lengthScale, SampleKind zeros, int maxRows)
    implements Algorithm {
  private static final double CATEGORY_LENGTH = 0.01;

  @Override
  public Fit fit(TrainingSet set, long seed) {
    List<String> notes = new ArrayList<>();
    Contrast rows = set.against(zeros).atMost(maxRows, Seeds.stream(seed, "rows"), notes);
    List<Input> inputs = rows.predictors().variables().stream().map(v -> input(v, rows)).toList();
    double[][] columns = Input.columns(inputs, rows.predictors());
    double[][] points = Columns.transposed(columns, rows.rows());
    double[][] kernel = new double[rows.rows()][];
    double[] row = new double[rows.rows()];
    for (int i = 0; i < kernel.length; i++) {
      KernelSum.kernel(columns, points[i], row);
      kernel[i] = Arrays.copyOf(row, Kernels.padded(row.length));
    }
    double share = rows.presenceWeight() / (rows.presenceWeight() + rows.zeroWeight());
    double mean = Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    double[] weights = new PosteriorMode(kernel, rows, mean).find();
    var latent = new KernelSum(inputs, points, weights, mean);
    return Fit.of(new GaussianProcessModel(set.predictors().names(), latent), notes);
  }

  /** The variable, scaled so that the kernel is exp(−squared distance). */
  private Input input(Variable variable, Contrast rows) {
    if (variable.categorical()) {
      double[] codes = rows.levels(variable).codes();
      double step = 1;
      for (int k = 1; k < codes.length; k++) {
        step = Math.min(step, codes[k] - codes[k - 1]);
      }
      return new Input(variable.name(), null, 0, 1 / (step * Math.sqrt(2 * CATEGORY_LENGTH)));
    }
    Input standardised = rows.standardised(variable);
    double spread = Columns.sd(standardised.values(rows.predictors()), rows.presences());
    return standardised.times(1 / Math.sqrt(2 * (spread > 0 ? lengthScale * spread : 1)));
  }
}
