package org.rangecast.partition.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.PointValues;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.study.Length;
import org.rangecast.partition.RedFir;
import org.rangecast.partition.Synthetic;
import org.rangecast.partition.area.Area;
import org.rangecast.partition.places.Sites;

class PseudoAbsencesTest {
  @ParameterizedTest
  @CsvSource({"0, true, false, 100", "1, false, true, 0", "2, true, true, 100"})
  void constraintsAllowTheCellsThatFlexsdmAllows(
      int band, boolean far, boolean outside, int leeway) {
    double[] expected =
        RedFir.raster("expected/preparation/pseudoabs_allowed.tif").values().columns()[band];
    var settings =
        new AbsenceSettings(
            1, null, Amount.Within.AREA, far ? new Length(50_000) : null, outside, false);
    AreaCells cells = RedFir.allCells();

    CellWeight allowed = new PseudoAbsences(settings, cells, 1).allowed(RedFir.thinned());

    int[] differing = {0};
    cells.forEach(
        "comparing",
        (cell, tile, row) -> {
          boolean found = allowed.weight().applyAsDouble(cells.cell(cell, tile, row)) > 0;
          differing[0] += found == (expected[(int) cell] == 1) ? 0 : 1;
        });
    assertThat(differing[0]).isLessThanOrEqualTo(leeway);
  }

  @Test
  void aCellThatHoldsARecordIsNeverDrawn() {
    var layers = Synthetic.layers(new Grid(0, 3, 1, 1, 4, 1, Crs.WGS84));
    double[] x = {0.2, 2.9};
    double[] y = {2.5, 2.5};
    Sites records = Sites.of(SampleKind.PRESENCE, x, y, PointValues.at(layers, x, y));
    var cells = new AreaCells(layers, new Area(layers.grid(), null), activity -> {});

    Sites drawn =
        new PseudoAbsences(AbsenceSettings.of(9), cells, 1)
            .draw(records, records, CellDraw.Quotas.anywhere(9));

    assertThat(drawn.x()).containsExactly(1.5, 3.5);
  }

  @Test
  void cellsAreDrawnInProportionToTheirWeights() {
    var layers = Synthetic.layers(new Grid(0, 3, 1, 1, 4, 1, Crs.WGS84));
    var cells = new AreaCells(layers, new Area(layers.grid(), null), activity -> {});
    var weight = new CellWeight(3, cell -> (double) cell.number());
    int[] counts = new int[4];

    for (long seed = 0; seed < 3000; seed++) {
      var one =
          CellDraw.draw(
              cells, SampleKind.BACKGROUND, CellDraw.Quotas.anywhere(1), weight, seed * 4);
      counts[(int) one.sites().x()[0]]++;
    }

    assertThat(Arrays.stream(counts).map(count -> Math.round(count / 250f)))
        .containsExactly(0, 2, 4, 6);
  }
}
