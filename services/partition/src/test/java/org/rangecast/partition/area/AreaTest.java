package org.rangecast.partition.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.study.Length;
import org.rangecast.partition.RedFir;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Surface;
import org.rangecast.partition.sampling.AreaCells;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class AreaTest {
  @Test
  void outlinesAndTheirCellsMatchFlexsdm() {
    Sites records = RedFir.presences();
    Grid grid = RedFir.layers().grid();
    var outlines = new Outlines(grid.crs(), records.x(), records.y());
    var width = new Length(100_000);
    for (Csv.Row row : Reference.csv("expected/preparation/calib_area.csv").rows()) {
      boolean exact = row.text("method").equals("mcp");
      Geometry outline =
          row.text("method").equals("buffer")
              ? outlines.buffer(width)
              : outlines.hull(null, exact ? null : width);
      long[] cells = {0};
      new AreaCells(RedFir.layers(), new Area(grid, outline), activity -> {})
          .forEach("counting", (cell, tile, i) -> cells[0]++);
      Envelope box = outline.getEnvelopeInternal();

      assertThat(outline.getArea())
          .isCloseTo(row.number("area_m2"), withinPercentage(exact ? 1e-7 : 0.5));
      assertThat((double) cells[0]).isCloseTo(row.number("cells_touched"), withinPercentage(0.5));
      assertThat(new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()})
          .containsExactly(
              new double[] {
                row.number("xmin"), row.number("xmax"), row.number("ymin"), row.number("ymax")
              },
              within(exact ? 1e-4 : 400));
    }
  }

  @Property(seed = "1", tries = 25)
  void anAreaHoldsExactlyTheCellsThatItsOutlineOverlaps(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var grid = new Grid(0, 20, 1, 2, 20, 10, Surface.UNKNOWN_PLANE);
    Geometry outline =
        new Outlines(
                grid.crs(),
                random.doubles(12, -3, 23).toArray(),
                random.doubles(12, -3, 23).toArray())
            .buffer(new Length(random.nextDouble(0.1, 5)));

    BitSet[] band = new Area(grid, outline).band(0);

    for (int cell = 0; cell < grid.cells(); cell++) {
      int column = grid.columnOf(cell);
      int row = grid.rowOf(cell);
      var box = new Envelope(column, column + 1, 18 - 2 * row, 20 - 2 * row);
      assertThat(band[row].get(column))
          .isEqualTo(outline.intersects(outline.getFactory().toGeometry(box)));
    }
  }

  @Test
  void aDiscOverThePoleSpansEveryLongitude() {
    Geometry disc =
        new Outlines(Crs.WGS84, new double[] {30}, new double[] {88}).buffer(new Length(500_000));

    BitSet[] band = new Area(new Grid(-180, 90, 1, 1, 360, 20, Crs.WGS84), disc).band(0);

    assertThat(Arrays.stream(band, 0, 2).map(BitSet::cardinality)).containsOnly(360);
    assertThat(band[6].get(210)).isTrue();
    assertThat(band[7].isEmpty()).isTrue();
  }

  @Test
  void eachGroupGetsAHullOfItsOwn() {
    var outlines =
        new Outlines(
            Crs.WGS84, new double[] {0, 2, 0, 10, 12, 10}, new double[] {0, 0, 2, 0, 0, 2});

    assertThat(outlines.hull(List.of("a", "a", "a", "b", "b", "b"), null).getArea()).isEqualTo(4);
    assertThat(outlines.hull(null, null).getArea()).isEqualTo(22);
  }

  @Test
  void recordsInALineHaveOnlyAWidenedHull() {
    var outlines = new Outlines(Crs.WGS84, new double[] {0, 2}, new double[] {0, 0});

    assertThatThrownBy(() -> outlines.hull(null, null)).hasMessageContaining("Widen it");
    assertThat(outlines.hull(null, new Length(111_000)).getArea())
        .isCloseTo(4 + Math.PI, within(0.05));
  }
}
