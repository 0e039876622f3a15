package org.rangecast.model.sample;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.grid.Crs;

/**
 * Places as the user gave them, before any sampling: kept records, a prepared table or a survey.
 *
 * @param name what to call them in results, such as the survey's file name
 * @param x coordinates in {@code crs}; NaN where a table has none
 * @param crs null for a prepared table that does not say
 * @param predictors the values that the table holds itself, which may have gaps
 * @param folds the user's own fold of each row, from 1; 0 for a row that is always trained on
 * @param weights the user's own weight of each row
 * @param groups each row's value in the column that {@code partition.area.group} names
 */
@StoredFormat(name = "observations", version = 1)
public record Observations(
    String name,
    List<SampleKind> kinds,
    double[] x,
    double[] y,
    @Nullable Crs crs,
    @Nullable Predictors predictors,
    int @Nullable [] folds,
    double @Nullable [] weights,
    @Nullable List<String> groups) {

  /** Observations without groups. */
  public Observations(
      String name,
      List<SampleKind> kinds,
      double[] x,
      double[] y,
      @Nullable Crs crs,
      @Nullable Predictors predictors,
      int @Nullable [] folds,
      double @Nullable [] weights) {
    this(name, kinds, x, y, crs, predictors, folds, weights, null);
  }

  public int rows() {
    return kinds.size();
  }
}
