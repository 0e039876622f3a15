package org.rangecast.partition.folds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.RedFir;
import org.rangecast.partition.Synthetic;
import org.rangecast.partition.places.Sites;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class SpatialFoldsTest {
  private static final double[] NO_VALUES = {};

  @Test
  void everyCellGetsTheBlockFoldThatFlexsdmGivesIt() {
    Grid grid = RedFir.layers().grid();
    double[] expected =
        RedFir.raster("expected/models/redfir/sblock_folds.tif").values().columns()[0];

    Zones zones =
        new Blocks(4, new Blocks.Sizes(3, 200, 30), null, 10, 1).zones(RedFir.thinned(), grid, 1);

    double[] found = Synthetic.cells(grid, (x, y) -> zones.map().foldAt(x, y, NO_VALUES));
    int[] mapped =
        IntStream.range(0, found.length).filter(i -> !Double.isNaN(expected[i])).toArray();
    assertThat(mapped).hasSizeGreaterThan(70_000);
    assertThat(Arrays.stream(mapped).filter(i -> found[i] != expected[i])).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"lon, LONGITUDE", "lat, LATITUDE"})
  void bandsAreScoredAndChosenAsInFlexsdm(String type, Bands.Axis axis) {
    List<Csv.Row> expected =
        Reference.csv("expected/preparation/sband_candidates.csv").where("type", type).rows();

    List<LayoutScore> found =
        new Bands(2, axis, new Span(2, 12), 10, 1)
            .zones(RedFir.thinned(), RedFir.layers().grid(), 1)
            .candidates();

    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.get(i).autocorrelation())
          .isCloseTo(expected.get(i).number("spa_auto"), within(0.001));
      assertThat(found.get(i).dissimilarity())
          .isCloseTo(expected.get(i).number("env_sim"), within(0.001));
      assertThat(found.get(i).sdPresences())
          .isCloseTo(expected.get(i).number("sd_p"), within(0.001));
      assertThat(found.get(i).chosen()).isEqualTo(expected.get(i).integer("chosen") == 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"lemurs, longitude, latitude", "rotif_env, Longitude, Latitude"})
  void clustersAreNumberedAsInEnmSdmX(String name, String x, String y) {
    Csv expected = Reference.csv("expected/folds/" + name + ".csv");
    Sites records = places(name, SampleKind.PRESENCE, x, y);

    for (String column : columnsToMatch(expected)) {
      assertThat(clusters(column).zones(records, Synthetic.GRID, 1).folds())
          .as(column)
          .isEqualTo(expected.rows().stream().mapToInt(row -> row.integer(column)).toArray());
    }
  }

  @Test
  void otherPlacesTakeTheFoldOfTheirNearestPresence() {
    Csv expected = Reference.csv("expected/folds/lemurs_background.csv");
    Sites presences = places("lemurs", SampleKind.PRESENCE, "longitude", "latitude");
    Sites all =
        presences.plus(places("made_up_background", SampleKind.ABSENCE, "longitude", "latitude"));

    for (String column : columnsToMatch(expected)) {
      int[] folds = clusters(column).zones(all, Synthetic.GRID, 1).folds();
      assertThat(Arrays.copyOfRange(folds, presences.rows(), folds.length))
          .as(column)
          .isEqualTo(expected.rows().stream().mapToInt(row -> row.integer(column)).toArray());
    }
  }

  @Property(seed = "1", tries = 60)
  void clustersRunFromTheLeastSizeUpEvenWithRepeatedPlaces(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int least, @ForAll Linkage linkage) {
    var random = new SplittableRandom(seed);
    Sites records =
        Synthetic.places(
            SampleKind.PRESENCE,
            random.ints(40, 0, 6).asDoubleStream().toArray(),
            random.ints(40, 0, 6).asDoubleStream().toArray());

    int[] folds = new Clusters(4, least, linkage).zones(records, Synthetic.GRID, 1).folds();

    long[] sizes = new long[4];
    Arrays.stream(folds).forEach(fold -> sizes[fold - 1]++);
    assertThat(sizes).isSorted();
    assertThat(sizes[0]).isGreaterThanOrEqualTo(least);
  }

  @Test
  void twoEnvironmentsBecomeTwoFolds() {
    double[] place = IntStream.range(0, 20).asDoubleStream().toArray();
    double[] heat = Arrays.stream(place).map(i -> i % 2 * 100 + i / 10).toArray();
    var values = new Predictors(List.of(Variable.continuous("heat")), new double[][] {heat});

    Zones zones =
        new EnvironmentFolds(null, new Span(2, 10), false, 10, 1)
            .zones(Sites.of(SampleKind.PRESENCE, place, place, values), Synthetic.GRID, 1);

    assertThat(zones.count()).isEqualTo(2);
    assertThat(IntStream.range(0, 20)).allMatch(i -> zones.folds()[i] == zones.folds()[i % 2]);
    assertThat(zones.map().foldAt(0, 0, new double[] {90})).isEqualTo(zones.folds()[1]);
  }

  private static Sites places(String name, SampleKind kind, String x, String y) {
    Csv table = Reference.csv("data/occurrences/" + name + ".csv");
    return Synthetic.places(kind, table.numbers(x), table.numbers(y));
  }

  /** Where Rangecast departs from enmSdmX on purpose, the table has a second column. */
  private static List<String> columnsToMatch(Csv expected) {
    return expected.header().stream()
        .skip(1)
        .filter(c -> !expected.header().contains(c + ".rangecast"))
        .toList();
  }

  private static Clusters clusters(String column) {
    String[] parts = column.replace(".rangecast", "").split("_", -1);
    return new Clusters(
        Integer.parseInt(parts[0].substring(1)),
        Integer.parseInt(parts[1].substring(1)),
        Linkage.valueOf(parts[2].replace('.', '_').toUpperCase(Locale.ROOT)));
  }
}
