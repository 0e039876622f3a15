package org.rangecast.uncertainty.extrapolation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.Shades;
import org.rangecast.metrics.extrapolation.Ranges;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.maps.MapSet;
import org.rangecast.uncertainty.extrapolation.MopSettings.Detail;

/** MOP's maps of the variables that are out of range. A cell within every range holds 0. */
record MopRanges(Grid grid, List<String> variables, Detail detail) implements Measure {
  private static final String SIMPLE = "mop-simple.tif";
  private static final String OUTSIDE_COLOUR = "#762a83";

  @Override
  public List<MapFile> files() {
    List<MapFile> files = new ArrayList<>();
    var within = new MapClass(0, "Within the training range", Shades.NEUTRAL);
    var outside = new MapClass(1, "Outside the training range", OUTSIDE_COLOUR);
    files.add(
        MapFile.classes(ExtrapolationJob.BASIC, "Extrapolation", grid, List.of(within, outside)));
    if (detail != Detail.BASIC) {
      List<MapClass> counts = new ArrayList<>(List.of(within));
      for (int count = 1; count <= variables.size(); count++) {
        String label = count + (count == 1 ? " variable outside" : " variables outside");
        String colour = Shades.tint(OUTSIDE_COLOUR, (double) count / variables.size());
        counts.add(new MapClass(count, label, colour));
      }
      files.add(MapFile.classes(SIMPLE, "Variables outside the training range", grid, counts));
    }
    for (Towards end : ends()) {
      var flags = MapStyle.ramp(List.of(Shades.NEUTRAL, OUTSIDE_COLOUR), 0.0, 1.0);
      String title = "Variables " + end.side() + " the training range";
      files.add(MapFile.bands(flagsOf(end), title, grid, variables, CellType.BYTE, flags));
      if (Towards.codesFit(variables.size())) {
        CellType type = variables.size() < Integer.SIZE - 1 ? CellType.INT32 : CellType.FLOAT64;
        files.add(
            MapFile.bands(
                codesOf(end), title + ", as a code", grid, List.of("code"), type, Shades.DOUBT));
      }
    }
    return files;
  }

  @Override
  public double nanosPerVariable() {
    return detail == Detail.DETAILED ? 80 : 40;
  }

  @Override
  public BiConsumer<Cells, Painter.Canvas> against(Reference reference) {
    return (cells, canvas) -> {
      canvas.put(ExtrapolationJob.BASIC, MapSet.suitable(cells.outside(), 1));
      if (detail != Detail.BASIC) {
        canvas.put(SIMPLE, cells.outside());
      }
      ends().forEach(end -> paintDetail(end, reference.ranges(), cells, canvas));
    };
  }

  private void paintDetail(Towards end, Ranges ranges, Cells cells, Painter.Canvas canvas) {
    double[][] flags = new double[variables.size()][];
    double[] codes = cells.blank();
    for (int j = 0; j < flags.length; j++) {
      flags[j] = cells.blank();
      for (int cell = 0; cell < codes.length; cell++) {
        if (end.beyond(ranges, j, cells.continuous()[j][cell])) {
          flags[j][cell]++;
          codes[cell] += Towards.worth(j);
        }
      }
    }
    canvas.put(flagsOf(end), flags);
    if (Towards.codesFit(variables.size())) {
      canvas.put(codesOf(end), codes);
    }
  }

  private List<Towards> ends() {
    return detail == Detail.DETAILED && !variables.isEmpty()
        ? List.of(Towards.values())
        : List.of();
  }

  private static String flagsOf(Towards end) {
    return "mop-" + end.word() + ".tif";
  }

  static String codesOf(Towards end) {
    return "mop-" + end.word() + "-combined.tif";
  }
}
