package org.rangecast.model.layers;

import java.util.List;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * Small layers held in memory.
 *
 * @param values one row for each of the grid's cells, in row order
 */
public record ArrayStack(Grid grid, Predictors values) implements LayerStack {
  public ArrayStack {
    for (double[] column : values.columns()) {
      if (column.length != grid.cells()) {
        throw new IllegalArgumentException(
            column.length + " values for " + grid.cells() + " cells");
      }
    }
  }

  @Override
  public List<Variable> variables() {
    return values.variables();
  }

  @Override
  public Predictors read(Window window) {
    double[][] columns = Windows.missing(variables().size(), window.cells());
    for (int j = 0; j < columns.length; j++) {
      Windows.copy(values.columns()[j], Windows.whole(grid), columns[j], window);
    }
    return new Predictors(variables(), columns);
  }
}
