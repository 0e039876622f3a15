package org.rangecast.geo.raster;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.sample.Variable;
import org.rangecast.testkit.Gdal;

class AlignedStackTest {
  private static final Variable CONTINUOUS = Variable.continuous("a");

  @Test
  void weightsAreSharedAmongTheNeighboursThatHaveAValue() {
    var source = Rasters.stack(degrees(0, 2, 1, 2, 2), CONTINUOUS, 10, 20, NaN, 40);
    // The centre (0.75, 1.25) has the weights 9, 3, 3 and 1, and the third cell has no value.
    assertEquals(
        (9 * 10 + 3 * 20 + 40) / 13.0, onto(source, degrees(0.5, 1.5, 0.5, 1, 1))[0], 1e-6);
    assertEquals(NaN, onto(source, degrees(0.5, 1, 0.5, 1, 1))[0]);
  }

  @Test
  void categoriesTakeTheCellUnderTheCentre() {
    var source = Rasters.stack(degrees(0, 1, 1, 2, 1), Variable.category("a"), 1, 7);
    assertArrayEquals(new double[] {1, 1, 7, 7, NaN}, onto(source, degrees(0, 1, 0.5, 5, 1)));
  }

  @Test
  void coincidingCellsAreCopiedAlthoughTheHeaderRoundsTheirSize() {
    var source = Rasters.stack(degrees(0, 1, 0.3333333, 3, 1), CONTINUOUS, 0.1, 0.2, 0.3);
    assertArrayEquals(
        new double[] {0.2, 0.3, NaN}, onto(source, degrees(1 / 3.0, 1, 1 / 3.0, 3, 1)));
  }

  @Test
  void longitudesFrom0To360AreTurnedAndInterpolatedAcrossTheSeam() {
    var globe = Rasters.stack(degrees(0, 45, 90, 4, 1), CONTINUOUS, 1, 2, 3, 5);
    assertArrayEquals(new double[] {3, 5, 1, 2}, onto(globe, degrees(-180, 45, 90, 4, 1)));
    assertArrayEquals(new double[] {4, 3, 1.5}, onto(globe, degrees(-135, 45, 90, 3, 1)));
    var region = Rasters.stack(degrees(170, 10, 10, 3, 1), CONTINUOUS, 1, 2, 3);
    assertArrayEquals(new double[] {2, 3, NaN}, onto(region, degrees(-180, 10, 10, 3, 1)));
  }

  @Property(seed = "4", tries = 6, edgeCases = EdgeCasesMode.NONE)
  void aPlaneStaysThatPlane(
      @ForAll @DoubleRange(min = 0.01, max = 3) double size,
      @ForAll @DoubleRange(min = 1, max = 2) double corner) {
    Grid fine = degrees(0, 80, 0.05, 1500, 1500);
    Grid target = degrees(corner, 80 - corner, size, 24, 24);
    assertArrayEquals(
        plane(target), onto(Rasters.stack(fine, CONTINUOUS, plane(fine)), target), 1e-4);
  }

  @Test
  void reprojectionAgreesWithGdal(@TempDir Path folder) throws IOException {
    Grid grid = degrees(-124, 42, 0.1, 90, 90);
    Path source = Rasters.write(folder.resolve("degrees.tif"), grid, List.of("a"), plane(grid));
    Path warped =
        Gdal.warp(
            source,
            folder.resolve("albers.tif"),
            "-t_srs EPSG:3310 -te -200000 -200000 200000 200000 -tr 4000 4000 -r bilinear -et 0");
    try (var ours = RasterFile.open(source);
        var theirs = RasterFile.open(warped)) {
      double[] expected = theirs.readAll().columns()[0];
      assertTrue(Arrays.stream(expected).allMatch(Double::isFinite));
      assertArrayEquals(expected, onto(ours, theirs.grid()), 1e-4);
    }
  }

  private static double[] plane(Grid grid) {
    double[] values = new double[(int) grid.cells()];
    Arrays.setAll(
        values, cell -> grid.centreX(grid.columnOf(cell)) + 2 * grid.centreY(grid.rowOf(cell)));
    return values;
  }

  private static double[] onto(LayerStack source, Grid grid) {
    return Rasters.readByTile(AlignedStack.onto(source, grid))[0];
  }

  private static Grid degrees(double west, double north, double size, int columns, int rows) {
    return new Grid(west, north, size, size, columns, rows, Crs.WGS84);
  }
}
