package org.rangecast.geo.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;

class VectorReaderTest {
  private static final String RANGES =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"name": "Paraná", "share": 0.25}, "geometry": {"type": "MultiPolygon",
          "coordinates": [[[[0,0],[10,0],[10,10],[0,10],[0,0]], [[2,2],[2,4],[4,4],[4,2],[2,2]]],
                          [[[20,0],[21,0],[21,1],[20,1],[20,0]]]]}},
        {"type": "Feature", "properties": {"name": "none", "share": null}, "geometry": null}]}""";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ranges.geojson", "ranges.shp", "ranges.shp.zip", "ranges.gpkg"})
  void everyFormatGivesTheSameFeatures(String name) throws Exception {
    VectorLayer layer = VectorReader.read(converted(RANGES, name));

    assertThat(layer.crs()).isEqualTo(Crs.WGS84);
    assertThat(layer.features().get(0).properties())
        .containsEntry("name", "Paraná")
        .containsEntry("share", "0.25");
    assertThat(layer.features().get(1).text("share")).isEmpty();
    assertThat(layer.polygons())
        .singleElement()
        .satisfies(shape -> assertThat(shape.getArea()).isEqualTo(100 - 4 + 1));
  }

  @Test
  void pointsKeepTheirProjection() throws Exception {
    String point =
        """
        {"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": [-45, 0, 800]}}""";

    VectorLayer layer = VectorReader.read(converted(point, "points.shp", "-t_srs", "EPSG:32723"));

    assertThat(layer.crs().geographic()).isFalse();
    assertThat(
            layer.geometries().get(0).getCoordinate().distance(new Coordinate(500_000, 10_000_000)))
        .isLessThan(1e-3);
    assertThatThrownBy(layer::polygons).hasMessageContaining("points.shp: It holds no polygon");
  }

  @Test
  void aDamagedFileIsAFaultThatNamesIt() throws IOException {
    Path cut = Files.writeString(folder.resolve("cut.geojson"), RANGES.substring(0, 200));
    Path shape = Files.write(folder.resolve("cut.shp"), new byte[] {0, 0, 0x27, 0x0a, 0});

    assertThatThrownBy(() -> VectorReader.read(cut))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("cut.geojson, line 3");
    assertThatThrownBy(() -> VectorReader.read(shape))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("cut.shp");
  }

  /** The GeoJSON as GDAL writes it in another format. */
  private Path converted(String geoJson, String name, String... options)
      throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve("source.geojson"), geoJson);
    List<String> command =
        new ArrayList<>(List.of("ogr2ogr", folder.resolve(name).toString(), source.toString()));
    command.addAll(List.of(options));
    try {
      assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    } catch (IOException e) {
      Assumptions.abort("GDAL is not installed");
    }
    return folder.resolve(name);
  }
}
