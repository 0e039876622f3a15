package org.rangecast.partition;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.layers.ArrayStack;
import org.rangecast.model.layers.PointValues;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.area.Area;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.sampling.AreaCells;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** flexsdm's red fir data, on which the expected values of preparation were made. */
public final class RedFir {
  private static @Nullable ArrayStack layers;

  private RedFir() {}

  public static synchronized ArrayStack layers() {
    if (layers == null) {
      ArrayStack read = raster("data/abies/somevar.tif");
      var names = Stream.of("aet", "cwd", "tmx", "tmn").map(Variable::continuous).toList();
      layers = new ArrayStack(read.grid(), new Predictors(names, read.values().columns()));
    }
    return layers;
  }

  public static AreaCells allCells() {
    return new AreaCells(layers(), new Area(layers().grid(), null), activity -> {});
  }

  public static ArrayStack raster(String name) {
    try (RasterFile file = RasterFile.open(Reference.path(name))) {
      return new ArrayStack(file.grid(), file.readAll());
    }
  }

  /** The 700 presences. */
  public static Sites presences() {
    return sites(Reference.csv("data/abies/abies.csv").where("pr_ab", "1"));
  }

  /** The 216 that thinning leaves. */
  public static Sites thinned() {
    return sites(Reference.csv("expected/models/redfir/occfilt_env_8.csv"));
  }

  /** A column of numbers that count from 1, as positions from 0. */
  public static int[] positions(Csv table, String column) {
    return Arrays.stream(table.numbers(column)).mapToInt(number -> (int) number - 1).toArray();
  }

  private static Sites sites(Csv table) {
    double[] x = table.numbers("x");
    double[] y = table.numbers("y");
    return Sites.of(SampleKind.PRESENCE, x, y, PointValues.at(layers(), x, y));
  }
}
