package org.rangecast.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

class GroundTest {
  @Test
  void theCellsOfTheWorldAddUpToTheEllipsoid() {
    assertEquals(
        510_065_621.724, areaOf(new Grid(-180, 90, 1, 1, 360, 180, Crs.WGS84)).km2(), 0.01);
  }

  @Test
  void theCentreOfCellsAcrossThe180thMeridianLiesAmongThem() {
    Area area = areaOf(new Grid(176, 5, 1, 1, 10, 10, Crs.WGS84));
    assertEquals(-179, area.longitude(), 1e-9);
    assertEquals(0, area.latitude(), 1e-9);
  }

  @Test
  void mercatorCellsHaveTheirAreaOnTheGroundAndNotOnTheMap() {
    double degree = 111_319.49079327357;
    double north = 6_378_137 * Math.log(Math.tan(Math.toRadians(45 + 61 / 2.0)));
    double south = 6_378_137 * Math.log(Math.tan(Math.toRadians(45 + 60 / 2.0)));
    var mercator = new Crs("EPSG:3857", false);

    Area projected =
        areaOf(
            new Grid(10 * degree, north, degree / 300, (north - south) / 270, 300, 270, mercator));

    Area geographic = areaOf(new Grid(10, 61, 0.01, 0.01, 100, 100, Crs.WGS84));
    assertEquals(geographic.km2(), projected.km2(), 1e-4 * geographic.km2());
    assertEquals(geographic.latitude(), projected.latitude(), 1e-3);
    assertEquals(10.5, projected.longitude(), 1e-3);
  }

  private static Area areaOf(Grid grid) {
    double[] sums = new double[4];
    for (int index = 0; index < grid.tiles(); index++) {
      Window tile = grid.tile(index);
      Ground ground = Ground.of(grid, tile);
      for (int cell = 0; cell < tile.cells(); cell++) {
        ground.addTo(sums, cell);
      }
    }
    return new Area(grid.cells(), sums[0], sums[1], sums[2], sums[3]);
  }
}
