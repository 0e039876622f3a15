package org.rangecast.uncertainty.extrapolation;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.Painter;
import org.rangecast.metrics.extrapolation.Mess;
import org.rangecast.model.grid.Grid;

/** MESS, and the variable that sets it. */
record MessMaps(Grid grid, List<String> variables) implements Measure {
  static final String TOTAL = "mess.tif";

  private static final String VARIABLE = "mess-variable.tif";
  private static final MapStyle DIVERGING =
      MapStyle.ramp(List.of("#b2182b", "#ef8a62", "#f7f7f7", "#67a9cf", "#2166ac"), -100.0, 100.0);

  /** Paul Tol's muted scheme, which repeats after nine variables. */
  private static final List<String> COLOURS =
      List.of(
          "#332288", "#88ccee", "#44aa99", "#117733", "#999933", "#ddcc77", "#cc6677", "#882255",
          "#aa4499");

  @Override
  public List<MapFile> files() {
    List<MapClass> classes =
        IntStream.range(0, variables.size())
            .mapToObj(j -> new MapClass(j, variables.get(j), COLOURS.get(j % COLOURS.size())))
            .toList();
    return List.of(
        MapFile.continuous(TOTAL, "Similarity to the training data (MESS)", grid, DIVERGING),
        MapFile.classes(VARIABLE, "Most dissimilar variable", grid, classes));
  }

  @Override
  public double nanosPerVariable() {
    return 70;
  }

  @Override
  public BiConsumer<Cells, Painter.Canvas> against(Reference reference) {
    var mess = new Mess(reference.continuous());
    return (cells, canvas) -> {
      Mess.Surface surface = mess.surface(cells.continuous());
      canvas.put(TOTAL, surface.total());
      canvas.put(VARIABLE, surface.mostDissimilar());
    };
  }
}
