package org.rangecast.model.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GridTest {
  private final Grid pacific = new Grid(170, 10, 10, 10, 3, 2, Crs.WGS84);

  @Test
  void aPointOnALineGoesEastOrSouthAndTheLastEdgesStayInside() {
    assertThat(pacific.cellAt(180, 0)).isEqualTo(4);
    assertThat(pacific.cellAt(200, -10)).isEqualTo(5);
    assertThat(pacific.cellAt(175, -10.001)).isEqualTo(Grid.OUTSIDE);
    assertThat(pacific.cellAt(Double.NaN, 0)).isEqualTo(Grid.OUTSIDE);
  }

  @Test
  void aLongitudeMayDifferByAWholeTurn() {
    assertThat(pacific.cellAt(-165, 5)).isEqualTo(2);
  }

  @Property(seed = "3")
  void tilesCoverEveryCellOnce(
      @ForAll @IntRange(min = 1, max = 1100) int columns,
      @ForAll @IntRange(min = 1, max = 1100) int rows) {
    var grid = new Grid(0, 0, 1, 1, columns, rows, Crs.WGS84);
    assertThat(IntStream.range(0, grid.tiles()).mapToLong(tile -> grid.tile(tile).cells()).sum())
        .isEqualTo(grid.cells());
    assertThat(grid.tileOf(grid.cells() - 1)).isEqualTo(grid.tiles() - 1);
  }
}
