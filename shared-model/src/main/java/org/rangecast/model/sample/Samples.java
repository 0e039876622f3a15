package org.rangecast.model.sample;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.StoredFormat;

/**
 * Places with what is known of the species there, and a value of every predictor.
 *
 * @param x coordinates in the layers' system; NaN where a prepared table has none
 * @param weights the user's weight for each row, if any
 * @param splits the divisions for cross-validation; none for a survey
 * @param source where a survey's rows come from; null for the samples to fit on
 */
@StoredFormat(name = "samples", version = 1)
public record Samples(
    List<SampleKind> kinds,
    double[] x,
    double[] y,
    Predictors predictors,
    double @Nullable [] weights,
    List<Split> splits,
    @Nullable Source source) {

  /**
   * The table behind some samples.
   *
   * @param rows each sample's position among the table's observations, from 1
   */
  public record Source(String name, int[] rows) {}

  /** Samples without a source. */
  public Samples(
      List<SampleKind> kinds,
      double[] x,
      double[] y,
      Predictors predictors,
      double @Nullable [] weights,
      List<Split> splits) {
    this(kinds, x, y, predictors, weights, splits, null);
  }

  public int rows() {
    return kinds.size();
  }

  public int[] rowsOf(SampleKind kind) {
    return IntStream.range(0, rows()).filter(row -> kinds.get(row) == kind).toArray();
  }
}
