package org.rangecast.uncertainty.extrapolation;

import java.util.List;
import java.util.function.BiConsumer;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.Shades;
import org.rangecast.model.grid.Grid;

/** Where a category has a level that the training table lacks, which MOP's ranges cannot show. */
record UnseenCategories(Grid grid) implements Measure {
  @Override
  public List<MapFile> files() {
    List<MapClass> classes =
        List.of(
            new MapClass(0, "Known levels", Shades.NEUTRAL),
            new MapClass(1, "New level that no model uses", "#c2a5cf"),
            new MapClass(ExtrapolationJob.UNSEEN_AND_USED, "New level", "#762a83"));
    return List.of(
        MapFile.classes(ExtrapolationJob.UNSEEN, "Categories unseen in training", grid, classes));
  }

  @Override
  public double nanosPerVariable() {
    return 10;
  }

  @Override
  public BiConsumer<Cells, Painter.Canvas> against(Reference reference) {
    return (cells, canvas) -> {
      double[] codes = cells.blank();
      for (int j = 0; j < cells.categories().length; j++) {
        Reference.Category category = reference.categories().get(j);
        double[] levels = cells.categories()[j];
        for (int cell = 0; cell < codes.length; cell++) {
          if (Double.isNaN(levels[cell])) {
            codes[cell] = Double.NaN;
          } else if (category.levels().unseen(levels[cell])) {
            codes[cell] =
                Math.max(codes[cell], category.used() ? ExtrapolationJob.UNSEEN_AND_USED : 1);
          }
        }
      }
      canvas.put(ExtrapolationJob.UNSEEN, codes);
    };
  }
}
