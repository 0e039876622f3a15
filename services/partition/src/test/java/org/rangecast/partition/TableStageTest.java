package org.rangecast.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rangecast.model.sample.SampleKind.ABSENCE;
import static org.rangecast.model.sample.SampleKind.BACKGROUND;
import static org.rangecast.model.sample.SampleKind.PRESENCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.event.StudyInputs;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.Synthetic.Run;
import org.rangecast.stagetestkit.StageHarness;

class TableStageTest {
  private static final List<SampleKind> MIXED = List.of(BACKGROUND, PRESENCE, PRESENCE, BACKGROUND);

  @TempDir Path folder;

  @BeforeEach
  void nameATable() throws IOException {
    Files.writeString(folder.resolve("table.csv"), "heat\n1\n");
  }

  @Test
  void rowsKeepTheirOrderAndTheirOwnFolds() {
    Run run = run("{}", table(MIXED, new int[] {7, 3, 7, 3}, heat(4, 3, 2, 1)), null);

    assertThat(run.samples().kinds()).isEqualTo(MIXED);
    assertThat(run.csv("samples.csv").texts("fold")).containsExactly("7", "3", "7", "3");
    assertThat(run.csv("samples.csv").numbers("heat")).containsExactly(4, 3, 2, 1);
  }

  @Test
  void aTableOfPresencesAloneTakesItsBackgroundFromTheLayers() {
    Run run =
        run(
            "{background: 30}",
            table(List.of(PRESENCE, PRESENCE), null, heat(77, 78)),
            Synthetic.layers(Synthetic.GRID));

    assertThat(run.rows("presence").numbers("heat")).containsExactly(77, 78);
    assertThat(run.rows("background").rows()).hasSize(30);
    assertThat(run.samples().predictors().names()).containsExactly("heat");
  }

  @Test
  void trueAbsencesGetNoBackground() {
    var kinds = List.of(PRESENCE, ABSENCE, PRESENCE, ABSENCE);

    Run run = run("{}", table(kinds, null, heat(1, 2, 3, 4)), Synthetic.layers(Synthetic.GRID));

    assertThat(run.samples().kinds()).isEqualTo(kinds);
  }

  @Test
  void presencesWithNothingToContrastThemWithAreRefused() {
    assertThatThrownBy(() -> run("{}", table(List.of(PRESENCE, PRESENCE), null, heat(1, 2)), null))
        .hasMessageContaining("a background table");
  }

  @Test
  void presencesAllInOneOfTheirOwnFoldsAreRefused() {
    assertThatThrownBy(
            () -> run("{}", table(MIXED, new int[] {1, 2, 2, 1}, heat(1, 2, 3, 4)), null))
        .hasMessageContaining("All presences are in one fold");
  }

  @Test
  void aBackgroundTableIsMatchedByLabelAndDealtToTheGivenFolds() {
    StageHarness harness = harness("{}");
    var background =
        table(List.of(BACKGROUND, BACKGROUND), null, soil(List.of("clay", "=sand"), 0, 1));
    var inputs = new StudyInputs(null, List.of(), harness.artifacts().putJson(background), null, 0);
    var presences =
        table(List.of(PRESENCE, PRESENCE), new int[] {5, 6}, soil(List.of("loam", "clay"), 0, 1));

    Run run = Synthetic.run(harness, presences, inputs);

    assertThat(run.samples().predictors().column("soil")).containsExactly(0, 1, 1, 2);
    assertThat(run.csv("samples.csv").texts("soil"))
        .containsExactly("loam", "clay", "clay", "'=sand");
    assertThat(run.rows("background").texts("fold")).containsExactlyInAnyOrder("5", "6");
  }

  @Test
  void incompleteRowsAreLeftOutWithAWarning() {
    var kinds = List.of(PRESENCE, PRESENCE, BACKGROUND, BACKGROUND, BACKGROUND);

    Run run = run("{}", table(kinds, null, heat(1, 2, Double.NaN, 4, 5)), null);

    assertThat(run.samples().rows()).isEqualTo(4);
    assertThat(run.warnings()).contains("1 of 5 rows of table.csv: 1 without a value of heat");
  }

  @Test
  void spatialFoldsNeedNoLayers() {
    var kinds = IntStream.range(0, 80).mapToObj(i -> i % 2 == 0 ? PRESENCE : BACKGROUND).toList();
    var table = table(kinds, null, heat(IntStream.range(0, 80).asDoubleStream().toArray()));

    Run run = run("{folds: {method: bands, bands: {from: 2, to: 2}}}", table, null);

    assertThat(run.csv("samples.csv").rows())
        .allMatch(row -> row.integer("fold") == (row.number("heat") < 40 ? 1 : 2));
  }

  @Test
  void aMatrixGivesTheDistanceToTheNearestPresence() throws IOException {
    Files.writeString(
        folder.resolve("d.csv"), "site,a,b,c,d\na,0,2,5,9\nb,2,0,1,8\nc,5,1,0,4\nd,9,8,4,0\n");

    Run run =
        run("{spatial: {matrix: d.csv, power: 2}}", table(MIXED, null, heat(1, 2, 3, 4)), null);

    assertThat(run.samples().predictors().column("spatial_distance"))
        .containsExactly(0.75, 1, 1, 0);
  }

  private Run run(String partition, Observations table, @Nullable LayerStack layers) {
    return Synthetic.run(harness(partition), table, layers);
  }

  private StageHarness harness(String partition) {
    return StageHarness.of(folder, "samples: {file: table.csv}\npartition: " + partition);
  }

  private static Observations table(
      List<SampleKind> kinds, int @Nullable [] folds, Predictors values) {
    double[] x = IntStream.range(0, kinds.size()).mapToDouble(i -> 20 + i / 10.0).toArray();
    double[] y = new double[x.length];
    Arrays.fill(y, 5);
    return new Observations("table.csv", kinds, x, y, null, values, folds, null);
  }

  private static Predictors heat(double... values) {
    return new Predictors(List.of(Variable.continuous("heat")), new double[][] {values});
  }

  private static Predictors soil(List<String> labels, double... codes) {
    return new Predictors(List.of(new Variable("soil", true, labels)), new double[][] {codes});
  }
}
