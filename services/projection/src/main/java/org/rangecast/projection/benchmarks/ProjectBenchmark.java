package org.rangecast.projection.benchmarks;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.geo.raster.cog.Block;
import org.rangecast.geo.raster.cog.BlockWriter;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.Shades;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.SelectedModel;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;
import org.rangecast.model.maps.ExtrapolationRule;
import org.rangecast.model.maps.MapRecipe;
import org.rangecast.model.sample.Predictors;
import org.rangecast.projection.suitability.SuitabilityPainter;
import org.rangecast.runtime.bench.Benchmark;

/**
 * One model from a large GeoTIFF to a Cloud Optimized one. The baseline is the floor: GDAL decoding
 * the same input, and encoding the same map.
 */
public final class ProjectBenchmark implements Benchmark {
  private static final String ENLARGE =
      "-outsize 2000% 2000% -r bilinear -co TILED=YES -co COMPRESS=LZW";
  private static final String DECODE = "-of MEM";
  private static final String UNPACK = "-co TILED=YES";
  private static final String ENCODE =
      "-co TILED=YES -co COMPRESS=DEFLATE -co PREDICTOR=3 -co ZLEVEL=1";
  private static final int BLOCK_SIDE = 8;

  @Override
  public String name() {
    return "project";
  }

  @Override
  public String description() {
    return "one lqph model over 88 million cells of four layers, file to file";
  }

  @Override
  public Workload prepare(@Nullable Path data, Path scratch) {
    Path small = data == null ? syntheticLayers(scratch) : data.resolve("abies/somevar.tif");
    try (var raster = RasterFile.open(small)) {
      Predictors all = raster.readAll();
      var ranges =
          TrainingRange.of(
              all.take(IntStream.range(0, all.rows()).filter(all::complete).toArray()));
      var model = new SelectedModel("maxent-1", "maxent", SyntheticMaxent.over(ranges), List.of());
      Path layers = scratch.resolve("layers.tif");
      GdalTranslate.run(ENLARGE, small, layers);
      var models = new ModelSet(all.variables(), null, ranges, List.of(model), null);
      return new FileToFile(models, layers, scratch.resolve("suitability.tif"));
    }
  }

  private record FileToFile(ModelSet models, Path layers, Path map) implements Workload {
    @Override
    public void round() {
      var unstored = ArtifactRef.of(Sha256.of(""), 0);
      var recipe =
          new MapRecipe(unstored, MapScale.CLOGLOG, Statistic.MEDIAN, ExtrapolationRule.FREE);
      try (var input = RasterFile.open(layers);
          OutputStream out = Files.newOutputStream(map)) {
        var painter = new SuitabilityPainter(input, models, recipe);
        var spec =
            MapSpec.continuous(input.grid(), "suitability", Shades.suitability(recipe.scale()));
        var blocks =
            Iterables.transform(
                Block.cover(spec.grid(), BLOCK_SIDE), b -> encode(painter, spec, b));
        Cog.assemble(spec, blocks, out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static byte[] encode(Painter painter, MapSpec spec, Block block) {
      var writer = new BlockWriter(spec, block);
      for (Window tile : block.tiles(spec.grid())) {
        painter.paint(tile, (name, bands) -> writer.write(tile, bands));
      }
      return writer.finish();
    }

    @Override
    public String check() {
      try (var input = RasterFile.open(layers);
          var output = RasterFile.open(map)) {
        for (int tile = 0; tile < input.grid().tiles(); tile += 29) {
          Window window = input.grid().tile(tile);
          compare(input.read(window), output.read(window).columns()[0], tile);
        }
        var statistics = output.statistics(0).orElseThrow();
        return String.format(
            Locale.ROOT,
            "%,d cells, %,d with a value, mean %.6f; every 29th tile agrees with the model; heap limit %d MB",
            input.grid().cells(),
            statistics.cells(),
            statistics.mean(),
            Runtime.getRuntime().maxMemory() >> 20);
      }
    }

    private void compare(Predictors values, double[] mapped, int tile) {
      int[] complete = IntStream.range(0, values.rows()).filter(values::complete).toArray();
      double[] predicted = models.fits().get(0).predict(values.take(complete));
      double[] expected = new double[mapped.length];
      Arrays.fill(expected, Double.NaN);
      for (int i = 0; i < complete.length; i++) {
        expected[complete[i]] = (float) predicted[i];
      }
      if (!Arrays.equals(expected, mapped)) {
        throw new IllegalStateException("tile " + tile + " differs from the model's predictions");
      }
    }

    @Override
    public OptionalDouble baselineSeconds() {
      Path plain = map.resolveSibling("plain.tif");
      GdalTranslate.run(UNPACK, map, plain);
      return OptionalDouble.of(
          GdalTranslate.run(DECODE, layers, map.resolveSibling("unused"))
              + GdalTranslate.run(ENCODE, plain, map.resolveSibling("encoded.tif")));
    }
  }

  /** Smooth hills on the reference raster's grid, with values in the same third of its cells. */
  private static Path syntheticLayers(Path scratch) {
    var grid = new Grid(-124, 42, 0.02, 0.02, 394, 558, Crs.WGS84);
    List<String> names = List.of("first", "second", "third", "fourth");
    double[][] bands = new double[names.size()][(int) grid.cells()];
    for (int cell = 0; cell < grid.cells(); cell++) {
      double x = (double) grid.columnOf(cell) / grid.columns();
      double y = (double) grid.rowOf(cell) / grid.rows();
      for (int j = 0; j < bands.length; j++) {
        double hills = Math.sin((9 + 7 * j) * x) * Math.cos((31 - 5 * j) * y);
        bands[j][cell] = Math.abs(x - y) < 0.18 ? 10 + 5 * hills + j * y : Double.NaN;
      }
    }
    try {
      var spec = new MapSpec(grid, names, CellType.FLOAT32, MapStyle.PLAIN);
      return Files.write(scratch.resolve("synthetic.tif"), Cog.bytes(spec, bands));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
