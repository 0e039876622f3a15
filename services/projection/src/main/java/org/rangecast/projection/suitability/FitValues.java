package org.rangecast.projection.suitability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.maps.Summary;

/**
 * Every fit's predictions at some cells.
 *
 * @param perFit one array of cells for each of {@link ModelSet#fits}
 */
record FitValues(ModelSet models, double[][] perFit) {
  /** The fits of one model. */
  double[][] ofModel(int model) {
    int first = IntStream.range(0, model).map(this::fitCount).sum();
    return Arrays.copyOfRange(perFit, first, first + fitCount(model));
  }

  /**
   * The variance over replicates of their mean over models. Replicates are paired by their
   * partition, so a model with fewer than the others takes no part.
   */
  double[] replicateVariance() {
    int replicates = eachModel().map(this::fitCount).max().orElseThrow();
    List<double[][]> paired =
        eachModel().filter(model -> fitCount(model) == replicates).mapToObj(this::ofModel).toList();
    double[][] means = new double[replicates][];
    Arrays.setAll(
        means,
        r -> Summary.MEAN.across(paired.stream().map(fits -> fits[r]).toArray(double[][]::new)));
    return Summary.variance(means);
  }

  /** The variance over models of a statistic of each one's fits; 0 for a single model. */
  double[] modelVariance(Summary statistic) {
    double[][] perModel =
        eachModel()
            .filter(model -> statistic != Summary.SD || fitCount(model) > 1)
            .mapToObj(model -> statistic.across(ofModel(model)))
            .toArray(double[][]::new);
    return perModel.length < 2 ? new double[perFit[0].length] : Summary.variance(perModel);
  }

  /**
   * The value that at least three quarters of the fits reach, and the one that at least three
   * quarters do not exceed. With fewer than four fits these are the lowest and the highest.
   */
  double[][] quartiles() {
    int dissenters = perFit.length / 4;
    double[][] quartiles = new double[2][perFit[0].length];
    double[] values = new double[perFit.length];
    for (int cell = 0; cell < quartiles[0].length; cell++) {
      for (int fit = 0; fit < values.length; fit++) {
        values[fit] = perFit[fit][cell];
      }
      Arrays.sort(values);
      quartiles[0][cell] = values[dissenters];
      quartiles[1][cell] = values[values.length - 1 - dissenters];
    }
    return quartiles;
  }

  private IntStream eachModel() {
    return IntStream.range(0, models.models().size());
  }

  private int fitCount(int model) {
    return models.models().get(model).fits().size();
  }
}
