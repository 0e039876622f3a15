package org.rangecast.uncertainty.extrapolation;

import java.util.List;
import java.util.function.BiConsumer;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.Shades;
import org.rangecast.metrics.extrapolation.Mop;
import org.rangecast.model.grid.Grid;

/** MOP's distance. A cell that is not measured has no data, so that it cannot look familiar. */
record MopDistance(Grid grid, MopSettings settings, int trainingRows) implements Measure {
  @Override
  public List<MapFile> files() {
    return List.of(
        MapFile.continuous(
            ExtrapolationJob.DISTANCE, "Distance to the training data", grid, Shades.DOUBT));
  }

  @Override
  public double nanosPerVariable() {
    return 300 + trainingRows * settings.percentage() / 5;
  }

  @Override
  public BiConsumer<Cells, Painter.Canvas> against(Reference reference) {
    var mop = new Mop(reference.continuous(), settings.metric(), settings.percentage());
    return (cells, canvas) -> {
      double[][] measured = cells.continuous().clone();
      measured[0] = measured[0].clone();
      for (int cell = 0; cell < cells.count(); cell++) {
        if (!settings.where().includes(cells.outside()[cell])) {
          measured[0][cell] = Double.NaN;
        }
      }
      canvas.put(ExtrapolationJob.DISTANCE, mop.distances(measured));
    };
  }
}
