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
 */
@StoredFormat(name = "samples", version = 1)
public record Samples(
    List<SampleKind> kinds,
    double[] x,
    double[] y,
    Predictors predictors,
    double @Nullable [] weights,
    List<Split> splits) {
  public int rows() {
    return kinds.size();
  }

  public int[] rowsOf(SampleKind kind) {
    return IntStream.range(0, rows()).filter(row -> kinds.get(row) == kind).toArray();
  }
}
