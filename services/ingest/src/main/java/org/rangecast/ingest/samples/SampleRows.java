package org.rangecast.ingest.samples;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;

/** The parsed columns of a whole table, from which each species takes its rows. */
record SampleRows(
    PlaceTable places,
    @Nullable Crs crs,
    @Nullable Predictors predictors,
    int @Nullable [] folds,
    double @Nullable [] weights) {

  /**
   * The table's values of the variables. Null if it lacks some and the layers can supply them, for
   * which it needs coordinates.
   */
  static @Nullable Predictors predictorsOf(
      PlaceTable places, List<Variable> variables, LayerNames layers) {
    List<String> names = variables.stream().map(Variable::name).toList();
    if (names.isEmpty() || (layers.exist() && !PredictorColumns.holds(places.table(), names))) {
      places.mapping().requireCoordinates(places.table().source(), "x and y");
      return null;
    }
    return PredictorColumns.read(places.table(), variables);
  }

  Observations take(String name, int[] rows, IntFunction<SampleKind> kindOfRow) {
    int[] allFolds = folds;
    return new Observations(
        name,
        Arrays.stream(rows).mapToObj(kindOfRow).toList(),
        PlaceTable.take(places.x(), rows),
        PlaceTable.take(places.y(), rows),
        crs,
        predictors == null ? null : predictors.take(rows),
        allFolds == null ? null : Arrays.stream(rows).map(row -> allFolds[row]).toArray(),
        weights == null ? null : PlaceTable.take(weights, rows));
  }
}
