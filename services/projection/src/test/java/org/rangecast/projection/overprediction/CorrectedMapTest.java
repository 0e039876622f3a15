package org.rangecast.projection.overprediction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.ArrayStack;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.Length;
import org.rangecast.projection.overprediction.OverpredictionSettings.Method;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class CorrectedMapTest {
  @TempDir Path scratch;

  @Test
  void patchesJoinByEdgesAndNotByCorners() {
    assertEquals("##.. .#.. ....", kept(Method.PRES, 1, "P#.. .#.. ..##"));
  }

  @Test
  void obrKeepsWhatIsWithinThePresencesSpacingButAddedPatchesAttractNoOthers() {
    assertEquals("####..#....", kept(Method.OBR, 1, "P##P..#..#."));
  }

  @Test
  void aSinglePresenceStillKeepsAPatchThatMeetsItsOwnAtACorner() {
    assertEquals("#... .#..", kept(Method.OBR, 1, "P... .#.#"));
  }

  @Test
  void lqKeepsTheNearestQuarter() {
    assertEquals("#.#.#......", kept(Method.LQ, 1, "P.#.#.#.#.#"));
    assertEquals("##.", kept(Method.LQ, 1, "P#."));
  }

  @Test
  void patchesAndHullsCrossThe180thMeridian() {
    assertEquals("##......####", kept(Method.PRES, 30, "P#..##..####"));
    assertEquals("##........##", kept(Method.MCP, 30, "#P########P#"));
  }

  @Test
  void theSearchFindsTheSameGapAsMeasuringEveryCell() {
    var random = new SplittableRandom(1);
    var grid = new Grid(0, 0, 30, 20, 75, 41, new Crs("EPSG:3310", false));
    int[] targets = random.ints(25, 0, 75 * 41).toArray();
    var gaps = new Gaps(grid, scratch);
    Arrays.stream(targets).forEach(cell -> gaps.addTarget(cell % 75, cell / 75));
    for (int from = 0; from < grid.cells(); from += 7) {
      int column = from % 75;
      int row = from / 75;
      double least =
          Arrays.stream(targets)
              .mapToDouble(
                  cell ->
                      Math.hypot(
                          30 * Math.max(0, Math.abs(cell % 75 - column) - 1),
                          20 * Math.max(0, Math.abs(cell / 75 - row) - 1)))
              .min()
              .orElseThrow();
      assertEquals(least, gaps.least(new Window(column, row, 1, 1), Double.MAX_VALUE), 1e-9);
    }
  }

  @Test
  void allFiveMatchFlexsdmOnRedFir() {
    Csv table = Reference.csv("expected/models/redfir/msdm_posteriori.csv");
    List<Coordinate> places =
        Reference.csv("data/abies/abies.csv").where("pr_ab", "1").rows().stream()
            .map(row -> new Coordinate(row.number("x"), row.number("y")))
            .distinct()
            .toList();
    try (var map = RasterFile.open(Reference.path("expected/models/redfir/ensemble.tif"));
        var masks =
            RasterFile.open(Reference.path("expected/models/redfir/msdm_posteriori_kept.tif"))) {
      double[][] expected = masks.readAll().columns();
      for (int band = 0; band < expected.length; band++) {
        Csv.Row row = table.rows().get(band + 1);
        Method method = List.of(Method.values()).get(band);
        var corrected = correct(map, places, method, row.number("threshold"), new Length(30_000));
        double[] values = all(corrected);
        double[] mask = expected[band];
        long differing =
            IntStream.range(0, values.length)
                .filter(c -> (values[c] > 0) != (mask[c] == 1))
                .count();
        boolean hull = method == Method.MCP || method == Method.BMCP;
        assertTrue(
            differing <= (hull ? 0.002 * row.number("cells_kept") : 0), method + ": " + differing);
        if (method == Method.OBR || method == Method.LQ) {
          Correction done = corrected.kept().correction();
          assertEquals(
              row.number("distance_limit"), Objects.requireNonNull(done.distanceLimit()), 1e-6);
          assertEquals(row.integer("patches"), done.patches());
          assertEquals(row.integer("patches_with_presence"), done.patchesWithPresence());
          assertEquals(row.integer("patches_added"), done.patchesAdded());
        }
      }
    }
  }

  /** Corrects a picture of rows at the equator: # is suitable, and P suitable with a presence. */
  private String kept(Method method, double degrees, String picture) {
    String cells = picture.replace(" ", "");
    int columns = (picture + " ").indexOf(' ');
    int rows = cells.length() / columns;
    var grid = new Grid(-180, rows * degrees / 2, degrees, degrees, columns, rows, Crs.WGS84);
    double[] values = cells.chars().mapToDouble(c -> c == '.' ? 0 : 0.9).toArray();
    List<Coordinate> places =
        IntStream.range(0, values.length)
            .filter(cell -> cells.charAt(cell) == 'P')
            .mapToObj(
                cell -> new Coordinate(grid.centreX(cell % columns), grid.centreY(cell / columns)))
            .toList();
    var map =
        new ArrayStack(
            grid, new Predictors(List.of(Variable.continuous("s")), new double[][] {values}));
    double[] after = all(correct(map, places, method, 0.5, null));
    return IntStream.range(0, after.length)
        .mapToObj(
            cell -> (cell > 0 && cell % columns == 0 ? " " : "") + (after[cell] > 0 ? "#" : "."))
        .collect(Collectors.joining());
  }

  private CorrectedMap correct(
      LayerStack map,
      List<Coordinate> places,
      Method method,
      double threshold,
      @Nullable Length buffer) {
    var settings = new OverpredictionSettings(method, null, 0.9, buffer, false, false);
    return CorrectedMap.of(map, new Presences(map.grid(), places), settings, threshold, scratch);
  }

  private static double[] all(LayerStack map) {
    return map.read(new Window(0, 0, map.grid().columns(), map.grid().rows())).columns()[0];
  }
}
