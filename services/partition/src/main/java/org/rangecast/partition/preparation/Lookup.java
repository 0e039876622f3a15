package org.rangecast.partition.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.places.Column;
import org.rangecast.partition.places.Longitudes;
import org.rangecast.partition.places.Sites;

/**
 * Gives observations the study's coordinates and variables. A value comes from the table's own
 * column if it has one, and otherwise from the present's layer of that name.
 *
 * @param crs the layers', or else the prepared table's if it states one
 */
record Lookup(List<Variable> variables, @Nullable StoredStack layers, @Nullable Crs crs) {
  /** The variables are a prepared table's own predictors if it has any, otherwise the layers. */
  static Lookup of(Observations records, @Nullable StoredStack layers) {
    Crs crs = layers == null ? records.crs() : layers.grid().crs();
    Predictors own = records.predictors();
    if (own != null && !own.variables().isEmpty()) {
      return new Lookup(own.variables(), layers, crs);
    }
    if (layers == null) {
      throw new InputFault(
          records.name(),
          null,
          "There are no predictors to fit a model to.",
          "Name the table's predictors, or add layers to the study.");
    }
    return new Lookup(layers.variables(), layers, crs);
  }

  Lookup withVariables(List<Variable> others) {
    return new Lookup(others, layers, crs);
  }

  /** The variables that neither the table nor the layers have. */
  List<String> missingFrom(Observations table) {
    return notIn(table).stream().filter(name -> !hasLayer(name)).toList();
  }

  /** The layers' grid, if the table takes any of its values from them. */
  @Nullable Grid gridBehind(Observations table) {
    return layers == null || notIn(table).isEmpty() ? null : layers.grid();
  }

  boolean hasLayer(String name) {
    return layers != null && layers.variables().stream().anyMatch(v -> v.name().equals(name));
  }

  /** Every row of a table, with NaN for the values that it lacks. */
  Sites sites(Observations table) {
    List<String> missing = missingFrom(table);
    if (!missing.isEmpty()) {
      throw new InputFault(
          table.name(),
          null,
          "It has no values of " + String.join(", ", missing) + ".",
          "Give it a column for each predictor, or add layers with these names to the study.");
    }
    double[] x = table.x().clone();
    double[] y = table.y().clone();
    convert(table.crs(), x, y);
    List<String> fromLayers = notIn(table);
    List<Predictors> sources = new ArrayList<>();
    if (table.predictors() != null) {
      sources.add(table.predictors());
    }
    if (layers != null && !fromLayers.isEmpty()) {
      sources.add(layers.select(fromLayers).at(x, y));
    }
    List<Column> columns = variables.stream().map(variable -> column(variable, sources)).toList();
    return new Sites(
        table.kinds(),
        x,
        y,
        new Predictors(
            columns.stream().map(Column::variable).toList(),
            columns.stream().map(Column::values).toArray(double[][]::new)),
        table.folds() == null ? Sites.noFolds(table.rows()) : table.folds(),
        table.weights());
  }

  /** Converts coordinates in place. Those of no stated system are taken to be the study's. */
  void convert(@Nullable Crs from, double[] x, double[] y) {
    if (from != null && crs != null) {
      Transform.between(from, crs).apply(x, y);
    }
    StoredStack stack = layers;
    if (stack != null) {
      Arrays.setAll(x, i -> Longitudes.onto(stack.grid(), x[i]));
    }
  }

  private List<String> notIn(Observations table) {
    List<String> own = table.predictors() == null ? List.of() : table.predictors().names();
    return variables.stream().map(Variable::name).filter(name -> !own.contains(name)).toList();
  }

  private static Column column(Variable variable, List<Predictors> sources) {
    Predictors source =
        sources.stream().filter(s -> s.names().contains(variable.name())).findFirst().orElseThrow();
    return Column.of(source, source.indexOf(variable.name())).codedLike(variable);
  }
}
