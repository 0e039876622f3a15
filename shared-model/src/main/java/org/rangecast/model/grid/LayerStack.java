package org.rangecast.model.grid;

import java.util.List;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/** Named layers on one grid, read a window at a time. */
public interface LayerStack {
  Grid grid();

  List<Variable> variables();

  /** One column per layer and one row per cell of the window, in row order; NaN for no data. */
  Predictors read(Window window);
}
