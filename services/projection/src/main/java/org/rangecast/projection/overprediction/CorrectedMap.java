package org.rangecast.projection.overprediction;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.Length;
import org.rangecast.projection.overprediction.OverpredictionSettings.Method;

/** A suitability map in which the cells that are not kept are 0. Those without a value stay so. */
record CorrectedMap(LayerStack map, KeptCells kept) implements LayerStack {
  static CorrectedMap of(
      LayerStack map,
      Presences presences,
      OverpredictionSettings settings,
      double threshold,
      Path scratch) {
    Method method = settings.method();
    Length buffer = settings.buffer();
    KeptCells kept =
        switch (method) {
          case MCP -> new KeptHull(presences, method, 0);
          case BMCP ->
              new KeptHull(
                  presences, method, buffer == null ? presences.spacingMetres() : buffer.metres());
          case OBR, PRES, LQ -> {
            long[] always = settings.presencesSuitable() ? presences.cells() : new long[0];
            var patches =
                new Patches(map.grid(), new SuitableRows(map, threshold, always), scratch);
            yield new KeptPatches(patches, presences, method, threshold, scratch);
          }
        };
    return new CorrectedMap(map, kept);
  }

  @Override
  public Grid grid() {
    return map.grid();
  }

  @Override
  public List<Variable> variables() {
    return map.variables();
  }

  @Override
  public Predictors read(Window window) {
    double[] values = map.read(window).columns()[0].clone();
    for (int row = 0; row < window.height(); row++) {
      BitSet cells = kept.inRow(window.row() + row, window.column(), window.width());
      for (int column = 0; column < window.width(); column++) {
        int cell = row * window.width() + column;
        if (!cells.get(column) && !Double.isNaN(values[cell])) {
          values[cell] = 0;
        }
      }
    }
    return new Predictors(variables(), new double[][] {values});
  }
}
