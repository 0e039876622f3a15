package org.rangecast.standalone.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.SelectedModel;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.MaxentTerm;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.ArrayStack;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.Time;
import org.rangecast.model.maps.MapSet;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Variable;
import org.rangecast.projection.ProjectionStage;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;

/**
 * Maps that can be worked out by hand, on a row of one-degree cells along the equator. The model's
 * link is heat ± 1 in its two replicates, heat was −5 to 5 in training, and heat above about 0 is
 * suitable.
 */
class SyntheticMapsTest {
  private static final double NAN = Double.NaN;
  private static final double THRESHOLD = 0.62;
  private static final List<Variable> VARIABLES =
      List.of(Variable.continuous("heat"), Variable.category("soil"));

  /** The area of a degree square at the equator. */
  private static final double CELL_KM2 = 12_309;

  @TempDir Path folder;

  @Test
  void thePresentIsDisputedWhereItsFitsDisagree() {
    Mapped run = inputs(new double[] {-4, 4, 0.5, 6, NAN, -5}).run(folder, "");

    assertArrayEquals(new double[] {0, 1, 2, 3, NAN, 0}, run.map("present/trust.tif"));
    assertEquals(CELL_KM2, run.csv("trust.csv").where("label", "Disputed").numbers("km2")[0], 1);
    assertFalse(run.has("present/change.tif") || run.has("present/variance-gcms.tif"));
  }

  @Test
  void oneFitInFourDoesNotMakeADispute() {
    Mapped.Inputs two = inputs(new double[] {-4, -1, 0.5, 4});
    var four =
        new SelectedModel("maxent-1", "maxent", fit(0), List.of(fit(-9), fit(-1), fit(1), fit(9)));

    Mapped run =
        new Mapped.Inputs(List.of(four), two.samples(), two.layers(), THRESHOLD).run(folder, "");

    assertArrayEquals(new double[] {0, 2, 2, 1}, run.map("present/trust.tif"));
  }

  @Test
  void aGroupIsDisputedWhereItsClimateModelsDisagree() {
    double[][] heat = {{-4, -4, 4, 4, 4, 4}, {-4, 4, 4, 4, 9, NAN}, {-4, -4, -4, 4, 4, 4}};
    Mapped run = inputs(heat).run(folder, "uncertainty: {at_least: [1, 2]}");

    assertArrayEquals(new double[] {0, 2, 2, 1, 3, NAN}, run.map("then/trust.tif"));
    assertArrayEquals(new double[] {0, 1, 4, 5, 5, NAN}, run.map("then/agreement.tif"));
    assertArrayEquals(
        new double[] {0, 1, 1, 1, 1, NAN}, run.bands("then/at-least-1.tif").column("suitable"));
    assertArrayEquals(
        new double[] {0, 0, 1, 0, 0, NAN}, run.bands("then/at-least-1.tif").column("loss"));
    assertArrayEquals(
        new double[] {1, 0, 0, 0, 0, NAN}, run.bands("then/at-least-2.tif").column("unsuitable"));
  }

  @ParameterizedTest
  @CsvSource({"FUTURE, 2, 1, 50, 90", "PAST, 1, 2, -33.333, 270"})
  void areasAndShiftRunInTimesDirection(
      Time time, int gain, int loss, double percent, double bearing) {
    Mapped run =
        inputs(time, new double[] {4, 4, -4, -4}, new double[] {-4, 4, 4, 4}).run(folder, "");

    Csv.Row row = run.csv("areas.csv").rows().get(1);
    assertEquals(gain * CELL_KM2, row.number("gain_km2"), 2);
    assertEquals(loss * CELL_KM2, row.number("loss_km2"), 2);
    assertEquals(percent, row.number("net_change_percent"), 1e-3);
    assertEquals(2.5, row.number("centre_longitude"), 1e-9);
    assertEquals(1.5 * 111.3195, row.number("shift_km"), 1e-3);
    assertEquals(bearing, row.number("shift_bearing"), 1e-6);
  }

  @Test
  void theUsersColoursGrowStrongerWithAgreement() {
    Mapped run =
        inputs(new double[][] {{1}, {1}, {1}})
            .run(folder, "projection: {colours: {gain: '#000000'}}");

    try (var agreement = RasterFile.open(run.file("then/agreement.tif"))) {
      assertEquals(
          List.of(
              new MapClass(1, "Gain in 1 of 2 climate models", "#666666"),
              new MapClass(2, "Gain in 2 of 2 climate models", "#000000")),
          agreement.style().classes().subList(1, 3));
    }
  }

  @Test
  void aNewCategoryLevelIsReportedAsExtrapolation() {
    Mapped.Inputs inputs = inputs(new double[] {4, 4});
    inputs.layers().put(Scenario.PRESENT, stack(2, new double[] {4, 4}, new double[] {1, 7}));

    Mapped run = inputs.run(folder, "");

    assertArrayEquals(new double[] {0, 2}, run.map("present/unseen-categories.tif"));
    assertArrayEquals(new double[] {1, 3}, run.map("present/trust.tif"));
    assertTrue(run.warnings().get(0).startsWith("soil has levels that the models never saw"));
  }

  @Test
  void messShapeAndCurvesReachBeyondTheTrainingRange() {
    Mapped run =
        inputs(new double[] {5, 6, 10})
            .run(
                folder, "projection: {extrapolation: clamp}\nuncertainty: {mess: true, shape: {}}");

    double top = run.map("present/suitability.tif")[0];
    assertArrayEquals(new double[] {100, -10, -50}, run.map("present/mess.tif"), 1e-6);
    assertArrayEquals(new double[] {0, 20, 100}, run.map("present/shape.tif"), 1e-5);
    assertArrayEquals(new double[] {top, top, 0}, run.map("present/suitability-truncated.tif"));
    assertArrayEquals(
        new double[] {5, 6, 10}, run.csv("environment.csv").where("kind", "cell").numbers("heat"));
    Csv.Row end = run.csv("responses.csv").where("value", "10").rows().get(0);
    assertEquals("true", end.text("outside"));
    assertEquals(top, end.number("suitability"), 1e-6);
    assertEquals(2, run.csv("ranges.csv").where("variable", "heat").numbers("cells_above")[0]);
  }

  @Test
  void aCorrectionRemovesAPatchWithoutRecordsFromThePresentAlone() {
    double[] heat = {4, 4, -4, 4};
    Mapped run =
        inputs(heat, heat)
            .run(folder, "projection: {overprediction: {method: pres, threshold: lpt}}");

    assertArrayEquals(new double[] {1, 1, 0, 0}, run.map("present/presence.tif"));
    assertArrayEquals(new double[] {1, 1, 0, 0}, run.map("present/trust.tif"));
    assertArrayEquals(new double[] {3, 3, 0, 3}, run.map("then_1/change.tif"));
    assertTrue(run.map("present/suitability-uncorrected.tif")[3] > THRESHOLD);
  }

  @Test
  void aMapOfManyBlocksIsAccumulatedAsAWhole() {
    int columns = 3000;
    double[] heat =
        IntStream.range(0, 2 * columns).mapToDouble(cell -> cell * 37 % 1000 / 200.0).toArray();
    Mapped.Inputs inputs = inputs(new double[] {0});
    double[] soil = new double[heat.length];
    inputs.layers().put(Scenario.PRESENT, stack(columns, heat, soil));

    Mapped run = inputs.run(folder, "projection: {above_threshold: true}", MapScale.CUMULATIVE);

    double[] raw = Arrays.stream(heat).map(h -> Math.exp((float) h)).toArray();
    assertArrayEquals(MapScale.accumulate(raw, raw), run.map("present/suitability.tif"), 1e-4);
    assertEquals(heat.length, Arrays.stream(run.csv("trust.csv").numbers("cells")).sum());
  }

  @Test
  void aSecondRunComputesNothing() {
    Mapped.Inputs inputs = inputs(new double[] {-1, 4}, new double[] {4, 4});
    var files = inputs.run(folder, "").uncertainty().files();

    Mapped second = inputs.run(folder, "");

    assertTrue(second.projection().reused() && second.uncertainty().reused());
    assertEquals(files, second.uncertainty().files());
  }

  @Test
  void aNewThresholdPredictsNothingAgain() throws IOException {
    var first = StageHarness.of(folder, "name: first");
    var event = inputs(new double[] {-1, 4}).event(first.artifacts(), MapScale.CLOGLOG);
    var maps =
        first.artifacts().read(first.run(new ProjectionStage(), event).fact().maps(), MapSet.class);
    // Without its layers, nothing can be predicted.
    Files.delete(folder.resolve(".store/objects").resolve(maps.present().stack().key()));

    var second = first.withStudy("projection: {threshold: 0.1}");
    var lower = second.run(new ProjectionStage(), event);

    assertEquals(2, second.csv(lower, "areas.csv").numbers("suitable_cells")[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "threshold: 40; Give a number from 0 to 1",
        "extrapolation: none, extrapolation_variables: soil; Choose among heat",
        "extrapolation_variables: heat; would have no effect",
        "overprediction: {buffer: 5km}; Only the method bmcp",
        "colours: {gain: blue}; a colour in quotes"
      })
  void settingsThatCannotWorkAreRefusedWithTheirLine(String settings, String words) {
    var fault =
        assertThrows(
            InputFault.class,
            () -> inputs(new double[] {0}).run(folder, "projection: {" + settings + "}"));
    String message = fault.problem().message();
    assertTrue(message.contains(words) && message.contains("line 2"), message);
  }

  static Mapped.Inputs inputs(double[]... heat) {
    return inputs(Time.FUTURE, heat);
  }

  /** The present's heat, then that of each climate model of the group "then". */
  private static Mapped.Inputs inputs(Time time, double[]... heat) {
    Map<Scenario, LayerStack> layers = new LinkedHashMap<>();
    for (int i = 0; i < heat.length; i++) {
      layers.put(
          i == 0 ? Scenario.PRESENT : Scenario.of(time, "then", null, String.valueOf(i)),
          stack(heat[i].length, heat[i], new double[heat[i].length]));
    }
    var table = new Predictors(VARIABLES, new double[][] {{5, -5}, {0, 1}});
    var kinds = List.of(SampleKind.PRESENCE, SampleKind.BACKGROUND);
    var samples =
        new Samples(kinds, new double[] {0.5, 2.5}, new double[2], table, null, List.of());
    var model = new SelectedModel("maxent-1", "maxent", fit(0), List.of(fit(-1), fit(1)));
    return new Mapped.Inputs(List.of(model), samples, layers, THRESHOLD);
  }

  private static FittedModel fit(double alpha) {
    List<MaxentTerm> terms =
        List.of(
            new MaxentTerm(MaxentTerm.Kind.LINEAR, "heat", null, null, null, null, 1),
            new MaxentTerm(MaxentTerm.Kind.CATEGORY, "soil", null, null, null, 1.0, 0.01));
    double[] low = {-5, 0};
    double[] high = {5, 1};
    return new MaxentModel(List.of("heat", "soil"), low, high, false, alpha, 0, 0, 0, terms);
  }

  private static LayerStack stack(int columns, double[] heat, double[] soil) {
    double size = Math.min(1, 100.0 / columns);
    int rows = heat.length / columns;
    var grid = new Grid(0, size * rows / 2, size, size, columns, rows, Crs.WGS84);
    return new ArrayStack(grid, new Predictors(VARIABLES, new double[][] {heat, soil}));
  }
}
