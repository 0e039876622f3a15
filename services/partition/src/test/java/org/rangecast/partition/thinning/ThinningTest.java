package org.rangecast.partition.thinning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.Length;
import org.rangecast.partition.RedFir;
import org.rangecast.partition.Synthetic;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.variables.Moments;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class ThinningTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 8, 12})
  void binsKeepTheRecordsThatFlexsdmKeeps(int bins) {
    Csv expected = Reference.csv("expected/preparation/occfilt_env.csv").where("bins", "" + bins);

    Sites all = RedFir.presences();
    int[] usable = all.rowsWhere(all.values()::complete);

    int[] kept = new EnvironmentThinning(bins).thin(input(all.take(usable))).rows();

    assertThat(Arrays.stream(kept).map(row -> usable[row]).toArray())
        .isEqualTo(RedFir.positions(expected, "id"));
  }

  @ParameterizedTest
  @CsvSource({"5000, 214, 221", "20000, 59, 63", "6157, 184, 190"})
  void distancesKeepAsManyAsFlexsdmKeeps(double metres, int least, int most) {
    Csv usable =
        Reference.csv("expected/preparation/input_presences_lonlat.csv").where("usable", "1");
    Sites records =
        Synthetic.places(SampleKind.PRESENCE, usable.numbers("lon"), usable.numbers("lat"));

    int[] kept = new DistanceThinning(new Length(metres), 20).thin(input(records)).rows();

    assertThat(kept.length).isBetween(least, most);
    assertApart(records.take(kept), metres);
  }

  @Test
  void theCellSizeOfProjectedLayersIsNearFlexsdms() {
    assertThat(4 * CellSizeThinning.cellMetres(RedFir.layers().grid()))
        .isCloseTo(6157, withinPercentage(10));
  }

  @Property(seed = "1", tries = 30)
  void noKeptPairIsTooCloseEvenAcrossTheDateLine(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double[] x = random.doubles(60, 179, 181).map(v -> v > 180 ? v - 360 : v).toArray();
    Sites records = Synthetic.places(SampleKind.PRESENCE, x, random.doubles(60, 0, 1).toArray());

    int[] kept = new DistanceThinning(new Length(30_000), 2).thin(input(records)).rows();

    assertThat(kept.length).isGreaterThan(8);
    assertApart(records.take(kept), 30_000);
  }

  @Test
  void aCrowdTooDenseToListIsStillThinned() {
    var random = new SplittableRandom(1);
    double[] x = random.doubles(4000, 20, 20.001).toArray();
    x[0] = 21;
    Sites records =
        Synthetic.places(SampleKind.PRESENCE, x, random.doubles(4000, 5, 5.001).toArray());

    assertThat(new DistanceThinning(new Length(10_000), 20).thin(input(records)).rows())
        .hasSize(2)
        .contains(0);
  }

  @Test
  void thereAreExactlyAsManyBinsAsAskedWhateverTheUnits() {
    double[] tiny = {0, 1e-9, 2.1e-9, 3.9e-9, 4e-9};
    var values = new Predictors(List.of(Variable.continuous("v")), new double[][] {tiny});

    assertThat(
            new EnvironmentThinning(2)
                .thin(input(Sites.of(SampleKind.PRESENCE, tiny, tiny, values)))
                .rows())
        .containsExactly(0, 2);
  }

  @Test
  void moransIOfTwoDistantPairsMatchesAHandCalculation() {
    double[][] points = DistanceThinning.EARTH.points(new double[] {0, 1, 20, 21}, new double[4]);

    assertThat(
            MoranThinning.correlogram(points, new double[] {1, 1, 5, 5}, new double[] {2e5, 3e6}))
        .containsExactly(new double[] {1, -1 / 3.0}, within(1e-12));
  }

  private static Thinning.Input input(Sites records) {
    return new Thinning.Input(records, Synthetic.GRID, Moments.of(records.values()), 1);
  }

  private static void assertApart(Sites kept, double metres) {
    var sphere = DistanceThinning.EARTH.sphere();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < kept.rows(); i++) {
      for (int j = 0; j < i; j++) {
        least =
            Math.min(least, sphere.distance(kept.x()[i], kept.y()[i], kept.x()[j], kept.y()[j]));
      }
    }
    assertThat(least).isGreaterThanOrEqualTo(metres);
  }
}
