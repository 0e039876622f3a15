package org.rangecast.geo.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

class PolygonMaskTest {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final Grid GRID = new Grid(300, 20, 1, 1, 20, 20, Crs.WGS84);

  @Test
  void aBoxOnTheCellsEdgesKeepsJustItsCellsEvenAWholeTurnAway() {
    var mask = PolygonMask.of(List.of(box(-58, 3, 2, 4)), Crs.WGS84, GRID).orElseThrow();
    assertEquals(new Grid(302, 7, 1, 1, 2, 4, Crs.WGS84), mask.grid());
    for (boolean touched : mask.touched(new Window(0, 0, 2, 4))) {
      assertTrue(touched);
    }
  }

  @Test
  void polygonsOffTheGridGiveNoMask() {
    assertTrue(PolygonMask.of(List.of(box(10, 3, 2, 4)), Crs.WGS84, GRID).isEmpty());
  }

  @Property(seed = "9", tries = 25)
  void aCellIsKeptIfItSharesGroundWithThePolygon(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Coordinate[] ring = new Coordinate[8];
    for (int i = 0; i < 7; i++) {
      ring[i] = new Coordinate(random.nextDouble(298, 322), random.nextDouble(-2, 22));
    }
    ring[7] = ring[0];
    Geometry tangled = SHAPES.createPolygon(ring);
    var mask = PolygonMask.of(List.of(tangled), Crs.WGS84, GRID).orElseThrow();
    Grid grid = mask.grid();
    var part = new Window(1, 1, grid.columns() - 1, grid.rows() - 1);
    boolean[] touched = mask.touched(part);
    Geometry polygon = GeometryFixer.fix(tangled);
    for (int i = 0; i < touched.length; i++) {
      Geometry cell =
          box(
              grid.west() + 1 + i % part.width(),
              grid.north() - 2 - Math.floorDiv(i, part.width()),
              1,
              1);
      assertEquals(polygon.intersects(cell), touched[i], cell::toString);
    }
  }

  private static Geometry box(double west, double south, double width, double height) {
    return SHAPES.toGeometry(new Envelope(west, west + width, south, south + height));
  }
}
