package org.rangecast.geo.raster.cog;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rangecast.geo.raster.BandStatistics;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.geo.raster.Rasters;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.Windows;
import org.rangecast.model.sample.Variable;
import org.rangecast.testkit.Gdal;
import org.w3c.dom.Element;

class CogTest {
  private static final Grid GRID = new Grid(-60, -10, 0.01, 0.01, 1101, 523, Crs.WGS84);
  private static final double[] VALUES =
      Arrays.stream(Rasters.patchy(GRID, 1)).map(v -> v / 7).toArray();
  private static final MapSpec SPEC =
      MapSpec.continuous(GRID, "suitability", MapStyle.ramp(MapStyle.VIRIDIS, 0.0, null));
  private static final List<MapClass> CLASSES =
      List.of(
          new MapClass(0, "loss <&> \"gain\"", "#d55e00"), new MapClass(3, "stable", "#00785a"));

  @TempDir Path folder;

  @Test
  void theFileDoesNotDependOnTheBlocksOrTheirOrder() {
    byte[] whole = Cog.bytes(SPEC, VALUES);
    for (int side : new int[] {1, 2}) {
      List<byte[]> blocks = blocks(side);
      Collections.reverse(blocks);
      assertArrayEquals(whole, assemble(blocks, CogHeader.CLASSIC_LIMIT));
    }
  }

  @Test
  void gdalAcceptsAClassicAndABigFile() throws IOException {
    for (long limit : new long[] {CogHeader.CLASSIC_LIMIT, 1000}) {
      byte[] bytes = assemble(blocks(2), limit);
      assertEquals(limit == 1000 ? 43 : 42, bytes[2]);
      Path file = Files.write(folder.resolve("map.tif"), bytes);
      Gdal.validateCog(file);
      String info = Gdal.run("gdalinfo", file.toString());
      assertTrue(
          info.contains("LAYOUT=COG") && info.contains("Overviews: 551x262, 276x131, 138x66"),
          info);
      assertTrue(
          info.contains("Description = suitability") && info.contains("NoData Value=nan"), info);
    }
  }

  @ParameterizedTest
  @EnumSource(CellType.class)
  void gdalReadsEveryTypeInSeveralBandsWithoutAWarning(CellType type) throws IOException {
    Grid grid = new Grid(0, 10, 0.01, 0.01, 300, 20, Crs.WGS84);
    double[][] bands = {Rasters.patchy(grid, 1), Rasters.patchy(grid, 2), Rasters.patchy(grid, 3)};
    Path ours =
        Files.write(
            folder.resolve("ours.tif"),
            Cog.bytes(new MapSpec(grid, List.of("a", "b", "c"), type, MapStyle.PLAIN), bands));
    Path copy = folder.resolve("copy.tif");
    assertEquals("", Gdal.run("gdal_translate", "-q", ours.toString(), copy.toString()));
    try (var file = RasterFile.open(copy)) {
      assertEquals(grid, file.grid());
      assertArrayEquals(bands, file.readAll().columns());
    }
  }

  @Test
  void aBlockReadsBackAsStored() {
    Window tile = GRID.tile(GRID.tiles() - 1);
    List<byte[]> blocks = blocks(2);
    double[] expected =
        Arrays.stream(layer().read(tile).columns()[0]).map(v -> (float) v).toArray();
    assertArrayEquals(expected, new BlockReader(blocks.get(blocks.size() - 1)).read(tile)[0]);
  }

  @Test
  void overviewsAverageValuesAndTakeTheCommonestClass() throws IOException {
    Grid grid = new Grid(0, 10, 0.01, 0.01, 257, 2, Crs.WGS84);
    double[] values = Windows.missing(1, 514)[0];
    System.arraycopy(new double[] {0, 3, 3, NaN}, 0, values, 0, 4);
    System.arraycopy(new double[] {3, 3, 0, NaN}, 0, values, 257, 4);
    values[256] = 3;
    double[] means = overview(MapSpec.continuous(grid, "a", MapStyle.PLAIN), values);
    double[] classes = overview(MapSpec.classes(grid, "a", CLASSES), values);
    assertArrayEquals(
        new double[] {2.25, 1.5, NaN, 3}, new double[] {means[0], means[1], means[2], means[128]});
    assertArrayEquals(
        new double[] {3, 3, NaN, 3},
        new double[] {classes[0], classes[1], classes[2], classes[128]});
  }

  @Test
  void classesKeepTheirNamesColoursAndStatistics() throws Exception {
    MapSpec spec = MapSpec.classes(new Grid(0, 1, 1, 1, 3, 1, Crs.WGS84), "change", CLASSES);
    Path path =
        Files.write(folder.resolve("change.tif"), Cog.bytes(spec, new double[] {0, 3, NaN}));
    try (var file = RasterFile.open(path)) {
      assertEquals(spec.style(), file.style());
      assertEquals(new BandStatistics(2, 0, 3, 1.5, 1.5), file.statistics(0).orElseThrow());
      assertArrayEquals(new double[] {3}, file.valueAt(1.5, 0.5));
    }
    var parser = DocumentBuilderFactory.newDefaultInstance();
    parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var entries =
        parser
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(QgisStyle.qml(spec)))
            .getElementsByTagName("paletteEntry");
    assertEquals(CLASSES.get(0).label(), ((Element) entries.item(0)).getAttribute("label"));
    String info = Gdal.run("gdalinfo", path.toString());
    assertTrue(
        info.contains("0: 213,94,0,255") && info.contains("CLASS_0=loss <&> \"gain\""), info);
    assertFalse(info.contains("Warning"), info);
  }

  @Test
  void aMissingBlockOrAValueThatDoesNotFitIsAProgrammingError() {
    assertThrows(IllegalArgumentException.class, () -> assemble(blocks(4).subList(0, 1), 0));
    MapSpec spec = MapSpec.classes(new Grid(0, 1, 1, 1, 1, 1, Crs.WGS84), "a", CLASSES);
    assertThrows(IllegalArgumentException.class, () -> Cog.bytes(spec, new double[] {255}));
  }

  private double[] overview(MapSpec spec, double[] values) throws IOException {
    try (var file =
        RasterFile.open(Files.write(folder.resolve("map.tif"), Cog.bytes(spec, values)))) {
      LayerStack overview = file.reduced(200);
      return overview.read(Windows.whole(overview.grid())).columns()[0];
    }
  }

  private static LayerStack layer() {
    return Rasters.stack(GRID, Variable.continuous("a"), VALUES);
  }

  private static List<byte[]> blocks(int side) {
    List<byte[]> blocks = new ArrayList<>();
    for (Block block : Block.cover(GRID, side)) {
      var writer = new BlockWriter(SPEC, block);
      block.tiles(GRID).forEach(tile -> writer.write(tile, layer().read(tile).columns()));
      blocks.add(writer.finish());
    }
    return blocks;
  }

  private static byte[] assemble(List<byte[]> blocks, long classicLimit) {
    var out = new ByteArrayOutputStream();
    Cog.assemble(SPEC, blocks, out, classicLimit);
    return out.toByteArray();
  }
}
