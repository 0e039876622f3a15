package org.rangecast.standalone.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;
import picocli.CommandLine;

class EvaluateCommandTest {
  private static final String FOUR_ROWS = "observed,predicted\n1,0.9\n1,0.4\n0,0.5\n0,0.1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "auc, scalars, AUC",
    "d2, scalars, Dsquared",
    "tjur, scalars, Tjur",
    "miller_slope, scalars, Miller_slope",
    "boyce, corrected, Boyce_default",
    "max_tss, opti_thresh_each, TSS"
  })
  void jsonMatchesModEva(String key, String table, String measure) throws IOException {
    Csv expected = Reference.csv("expected/evaluation/" + table + ".csv");

    assertThat(json(Reference.path("data/rotifers/Kcochl.csv")).get(key).doubleValue())
        .isCloseTo(
            expected.where("case", "Kcochl").where("measure", measure).numbers("value")[0],
            within(key.equals("miller_slope") ? 1e-6 : 1e-9));
  }

  @Test
  void aSpreadsheetsExportGivesTheCleanFilesScores() throws IOException {
    JsonNode found =
        json(
            file(
                "\uFEFFObserved;Predicted\r\nTRUE;0,9\r\nTRUE;0,4\r\n\r\nFALSE;0,5\r\nFALSE;0,1\r\nTRUE;NA\r\n"));

    assertThat(found.get("auc").doubleValue()).isEqualTo(0.75);
    assertThat(found.get("scores")).isEqualTo(json(file(FOUR_ROWS)).get("scores"));
    assertThat(found.get("notes").toString()).contains("Left out 1 of 5 rows");
  }

  @Test
  void whatIsUndefinedIsNullInJsonAndAWordInText() throws IOException {
    Path separated = file("observed,predicted\n1,0.9\n0,0.1\n");

    assertThat(json(separated).get("miller_slope").isNull()).isTrue();
    assertThat(run(separated))
        .containsPattern("Miller slope +undefined")
        .containsPattern("AUC +1.0000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "observed,predicted/1,0.5/2,0.1 | line 3, column observed: \"2\" is not 1 or 0",
        "observed,predicted/1,high/0,0.1 | line 2, column predicted",
        "observed,predicted/1,80/0,10 | add --rescale",
        "observed,predicted/1,0.5/1,0.2 | There is no absence",
        "observed,score/1,0.5/0,0.2 | Name the right one with --predicted"
      })
  void aBadTableIsRefusedWithPlaceAndRemedy(String table, String message) {
    assertThatThrownBy(() -> run(file(table.replace('/', '\n'))))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"--step, 0", "--threshold, NaN", "--bins, deciles", "--pair, tss"})
  void aBadOptionIsRefusedByName(String option, String value) {
    assertThatThrownBy(() -> run(file(FOUR_ROWS), option, value))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining(option);
  }

  @Test
  void pointsOnAMapAreSetAgainstItsOtherCellsOrTheirOwnAbsences() throws IOException {
    Path map = folder.resolve("map.tif");
    var spec = MapSpec.continuous(new Grid(0, 1, 1, 1, 5, 1, Crs.WGS84), "p", MapStyle.PLAIN);
    Files.write(map, Cog.bytes(spec, new double[] {0.1, 0.5, Double.NaN, 0.3, 0.9}));
    Path presences = file("lon,lat\n1.5,0.5\n1.6,0.5\n2.5,0.5\n");

    JsonNode found = json(presences, "--raster", map);

    assertThat(List.of(found.get("presences").asInt(), found.get("absences").asInt()))
        .containsExactly(2, 3);
    assertThat(found.get("auc").doubleValue()).isEqualTo(2 / 3.0);
    assertThat(json(presences, "--raster", map, "--one-per-cell").get("presences").asInt())
        .isEqualTo(1);
    assertThat(
            json(file("x,y,pr_ab\n1.5,0.5,1\n4.5,0.5,0\n"), "--raster", map)
                .get("auc")
                .doubleValue())
        .isZero();
  }

  @Test
  void theFolderGetsTablesOfTheSameNumbers() throws IOException {
    Path out = folder.resolve("out");

    run(file(FOUR_ROWS), "--out", out, "--threshold", "0.45");

    assertThat(out.resolve("evaluation.html")).content().contains("<h1>table");
    assertThat(Csv.read(out.resolve("measures.csv")).where("measure", "auc").numbers("value"))
        .containsExactly(0.75);
    assertThat(Csv.read(out.resolve("thresholds.csv")).where("rule", "given").numbers("ccr"))
        .containsExactly(0.5);
    assertThat(Csv.read(out.resolve("curves.csv")).where("threshold", "0.2").numbers("tss"))
        .containsExactly(0.5);
  }

  @Test
  void similarityMatchesModEva() throws IOException {
    List<String> lines = Files.readAllLines(Reference.path("data/abies/abies.csv"));
    Path presences =
        file(String.join("\n", lines.stream().filter(line -> !line.matches("\\d+,0,.*")).toList()));
    String variables = "aet,cwd,tmin,ppt_djf,ppt_jja";

    run(
        Reference.path("data/abies/backg.csv"),
        "--mess",
        presences,
        "--variables",
        variables,
        "--out",
        folder);

    Csv expected = Reference.csv("expected/evaluation/mess.csv");
    Csv found = Csv.read(folder.resolve("mess.csv"));
    assertThat(Arrays.copyOf(found.numbers("mess"), 500))
        .containsExactly(expected.numbers("TOTAL"), within(1e-9));
    assertThat(found.texts("most_dissimilar").subList(0, 500)).isEqualTo(expected.texts("MoD"));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
  }

  private static JsonNode json(Object... arguments) throws IOException {
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = "--json";
    return Json.MAPPER.readTree(run(all));
  }

  private static String run(Object... arguments) {
    var command = new EvaluateCommand();
    var printed = new StringWriter();
    new CommandLine(command)
        .setOut(new PrintWriter(printed))
        .setErr(new PrintWriter(new StringWriter()))
        .parseArgs(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    assertThat(command.call()).isZero();
    return printed.toString();
  }
}
