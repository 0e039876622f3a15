package org.rangecast.partition.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.partition.RedFir;
import org.rangecast.partition.Synthetic;
import org.rangecast.partition.places.Sites;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class SpatialFieldsTest {
  @Test
  void layersMatchFlexsdmsDefinitions() {
    Csv expected = Reference.csv("expected/preparation/msdm_priori_cells.csv");
    Sites thinned = RedFir.thinned();
    var settings = settings(List.of(SpatialPredictor.values()), Metric.GROUND, 1, true);

    double[][] found =
        SpatialFields.overCells(
                settings, thinned.take(thinned.rowsWhere(i -> i % 4 == 0)), RedFir.allCells())
            .at(expected.numbers("x"), expected.numbers("y"))
            .columns();

    var columns =
        List.of("msdm_lon", "msdm_lat", "msdm_min", "msdm_cml_corrected", "msdm_ker_corrected");
    for (int j = 0; j < columns.size(); j++) {
      assertThat(found[j])
          .containsExactly(expected.numbers(columns.get(j)), within(j < 2 ? 1e-6 : 1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "metres, GROUND, 1, false",
    "degrees, EUCLIDEAN, 1, false",
    "inverse, GROUND, 2, true"
  })
  void distancesMatchFuzzySim(String suffix, Metric metric, double power, boolean invert) {
    Csv table = Reference.csv("data/occurrences/rotif_env.csv");
    Csv distances = Reference.csv("expected/folds/rotif_distance.csv");
    Sites all =
        Synthetic.places(
            SampleKind.PRESENCE, table.numbers("Longitude"), table.numbers("Latitude"));
    var settings = settings(List.of(SpatialPredictor.DISTANCE), metric, power, invert);

    for (String species : List.of("Abrigh", "Afissa", "Kcochl", "Ktropi")) {
      double[] present = table.numbers(species);
      double[] found =
          SpatialFields.overRows(
                  settings, all.take(all.rowsWhere(i -> present[i] == 1)), all, Crs.WGS84)
              .at(all.x(), all.y())
              .columns()[0];

      double[] expected = distances.numbers(species + "." + suffix);
      for (int i = 0; i < found.length; i++) {
        assertThat(found[i]).isCloseTo(expected[i], within(1e-8 * (invert ? 1 : expected[i])));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"EUCLIDEAN, 5", "MANHATTAN, 6", "CHEBYSHEV, 3.9"})
  void eachMetricFindsItsOwnNearestPresence(Metric metric, double distance) {
    var nearest = metric.toNearest(new double[] {3, 6, 3.9}, new double[] {4, 0, 3.9}, Crs.WGS84);

    assertThat(nearest.applyAsDouble(0, 0)).isEqualTo(distance);
  }

  @Test
  void onTheEllipsoidADegreeNorthIsNearerThanADegreeEast() {
    var nearest =
        Metric.ELLIPSOID.toNearest(new double[] {0.999, 0}, new double[] {0, 1}, Crs.WGS84);

    assertThat(nearest.applyAsDouble(0, 0)).isCloseTo(110_574, within(1.0));
  }

  private static SpatialSettings settings(
      List<SpatialPredictor> add, Metric metric, double power, boolean invert) {
    return new SpatialSettings(add, SpatialSettings.Use.PREDICTOR, metric, power, invert, null);
  }
}
