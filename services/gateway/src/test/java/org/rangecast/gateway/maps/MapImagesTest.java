package org.rangecast.gateway.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

class MapImagesTest {
  private static final Bounds ANYWHERE = new Bounds(0, 0, 1, 1);

  @TempDir Path folder;

  private RasterFile map(Grid grid, DoubleBinaryOperator value) throws IOException {
    double[] cells = new double[(int) grid.cells()];
    Arrays.setAll(
        cells,
        i -> value.applyAsDouble(grid.centreX(grid.columnOf(i)), grid.centreY(grid.rowOf(i))));
    byte[] file = Cog.bytes(MapSpec.continuous(grid, "value", MapStyle.PLAIN), cells);
    return RasterFile.open(Files.write(folder.resolve("map.tif"), file));
  }

  @Property(seed = "1", tries = 200)
  void valuesComeBackWithinHalfAThousandthOfTheirRange(
      @ForAll @Size(min = 1, max = 30) List<@DoubleRange(min = -1e6, max = 1e6) Double> list) {
    double[] values = list.stream().mapToDouble(Double::doubleValue).toArray();
    var decoded = Decoded.of(new MapImage(ANYWHERE, values.length, 1, values, false).encode());
    double range = decoded.header().max() - decoded.header().min();
    assertThat(decoded.values()).containsExactly(values, within(range / 1999 + 1e-9));
  }

  @Test
  void classesAndMissingCellsComeBackExactly() {
    double[] codes = {0, 4094, Double.NaN, 17};
    assertThat(Decoded.of(new MapImage(ANYWHERE, 2, 2, codes, false).encode()).values())
        .containsExactly(codes);
  }

  @Test
  void aLargeMapIsShownByAnOverviewAndItsTilesHaveEveryCell() throws IOException {
    try (var map = map(new Grid(10, 50, 0.01, 0.01, 1000, 600, Crs.WGS84), (x, y) -> x)) {
      var overview = Decoded.of(MapImages.overview(map, 300));
      assertThat(overview.header().reduced()).isTrue();
      assertThat(overview.header().width()).isEqualTo(250);
      assertThat(overview.at(15.02, 47)).isCloseTo(15.02, within(0.01));

      // At zoom 9 a tile spans 0.352°: this one starts at 14.766°E and 47.109°N.
      var tile = Decoded.of(MapImages.tile(map, 9, 554, 122));
      assertThat(tile.at(15.003, 47)).isCloseTo(15.005, within(0.0003));
    }
  }

  @Test
  void aMapAcrossTheDateLineHasTilesOnBothSides() throws IOException {
    try (var map = map(new Grid(170, 0, 1, 1, 20, 20, Crs.WGS84), (x, y) -> Math.floor(x))) {
      assertThat(Decoded.of(MapImages.tile(map, 3, 15, 4)).at(175.5, -5)).isEqualTo(175);
      assertThat(Decoded.of(MapImages.tile(map, 3, 16, 4)).at(185.5, -5)).isEqualTo(185);
      assertThat(Decoded.of(MapImages.tile(map, 3, 0, 4)).at(-174.5, -5)).isEqualTo(185);
      assertThat(Decoded.of(MapImages.tile(map, 3, 5, 4)).at(-60, -5)).isNaN();
      assertThatThrownBy(() -> MapImages.tile(map, 31, 0, 0)).isInstanceOf(InputFault.class);
    }
  }

  @Test
  void aProjectedMapLiesWhereItDoesOnEarth() throws IOException {
    // UTM zone 33 has 15°E at an easting of 500 km, and 45°N there at a northing of 4,982.95 km.
    var grid =
        new Grid(400_000, 5_100_000, 1000, 1000, 200, 200, CoordinateSystems.parse("EPSG:32633"));
    try (var map = map(grid, (x, y) -> y / 1000)) {
      assertThat(Decoded.of(MapImages.overview(map, 640)).at(15, 45))
          .isCloseTo(4982.5, within(1.1));
      assertThat(Cell.at(15, 45, map, map).value()).isEqualTo(4982.5);
      assertThat(Cell.at(25, 45, map, null).value()).isNull();
    }
  }

  @Test
  void theAreaAboveAThresholdIsTheTrueOne() throws IOException {
    try (var map = map(new Grid(-180, 90, 2, 2, 180, 90, Crs.WGS84), (x, y) -> y)) {
      SuitableArea north = SuitableArea.of(map, 0);
      assertThat(north.exact()).isTrue();
      assertThat(north.km2()).isCloseTo(510_065_622.0 / 2, within(1.0));
    }
  }
}
