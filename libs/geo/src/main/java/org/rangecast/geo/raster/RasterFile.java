package org.rangecast.geo.raster;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.format.ByteSource;
import org.rangecast.geo.raster.format.OpenRaster;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.Windows;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * A GeoTIFF or an ESRI ASCII grid, open for reading by one thread.
 *
 * <p>Opening reads the header alone. Values come with north at the top, scale and offset applied
 * and NaN for no data; a window may reach beyond the grid. A band without a name is called {@code
 * band_1} and so on. Whatever is wrong with the file is an {@code InputFault} that names it.
 */
public final class RasterFile implements LayerStack, AutoCloseable {
  private final OpenRaster raster;
  private final List<Variable> variables;
  private final LayerStack allBands;

  private RasterFile(OpenRaster raster) {
    this.raster = raster;
    this.variables =
        IntStream.range(0, raster.bands().size())
            .mapToObj(band -> Variable.continuous(bandName(band).orElse("band_" + (band + 1))))
            .toList();
    this.allBands = raster.stack(0, everyBand(), variables);
  }

  public static RasterFile open(Path file) {
    return open(file, String.valueOf(file.getFileName()));
  }

  /** Opens a file that messages call by another name. */
  public static RasterFile open(Path file, String name) {
    return open(file, name, null);
  }

  /**
   * Opens a file that may not state its coordinate system.
   *
   * @param crs used only if it states none; with null, what fits WGS 84 is taken to be that
   */
  public static RasterFile open(Path file, String name, @Nullable Crs crs) {
    return new RasterFile(OpenRaster.open(ByteSource.of(file, name), crs));
  }

  /** Opens a stored map, fetching only the parts that are read. */
  public static RasterFile open(Artifacts artifacts, ArtifactRef map) {
    return new RasterFile(OpenRaster.open(ByteSource.of(artifacts, map), null));
  }

  @Override
  public Grid grid() {
    return allBands.grid();
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public Predictors read(Window window) {
    return allBands.read(window);
  }

  /** Every cell, for a raster that is known to be small. */
  public Predictors readAll() {
    return read(Windows.whole(grid()));
  }

  /** Each band's value at a point in the grid's coordinate system. */
  public double[] valueAt(double x, double y) {
    long cell = grid().cellAt(x, y);
    double[][] values =
        cell == Grid.OUTSIDE
            ? Windows.missing(variables.size(), 1)
            : read(new Window(grid().columnOf(cell), grid().rowOf(cell), 1, 1)).columns();
    return IntStream.range(0, values.length).mapToDouble(band -> values[band][0]).toArray();
  }

  /** The name that the file gives a band, counted from 0. */
  public Optional<String> bandName(int band) {
    return Optional.of(raster.bands().get(band).name()).filter(name -> !name.isEmpty());
  }

  /** Some of the bands, counted from 0, as these variables. */
  public LayerStack bands(List<Integer> bands, List<Variable> as) {
    return raster.stack(0, bands.stream().mapToInt(Integer::intValue).toArray(), as);
  }

  /** Whether neither the file nor the caller gave a coordinate system, so WGS 84 was assumed. */
  public boolean crsAssumed() {
    return raster.crsAssumed();
  }

  /** The reduced copies that the file holds, finest first. Each has a grid of its own. */
  public List<LayerStack> overviews() {
    return IntStream.range(1, raster.levels())
        .mapToObj(level -> raster.stack(level, everyBand(), variables))
        .toList();
  }

  /** The finest level with no side longer than this, or else the coarsest that there is. */
  public LayerStack reduced(int longestSide) {
    LayerStack level = allBands;
    for (LayerStack overview : overviews()) {
      if (Math.max(level.grid().columns(), level.grid().rows()) > longestSide) {
        level = overview;
      }
    }
    return level;
  }

  /** The style that one of Rangecast's maps was written with. */
  public MapStyle style() {
    return MapMetadata.style(raster.bands().get(0).items());
  }

  /** The statistics that one of Rangecast's maps carries, unless the band has no values. */
  public Optional<BandStatistics> statistics(int band) {
    return MapMetadata.statistics(raster.bands().get(band).items());
  }

  @Override
  public void close() {
    raster.close();
  }

  private int[] everyBand() {
    return IntStream.range(0, variables.size()).toArray();
  }
}
