package org.rangecast.standalone.clean;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.cleaning.institutions.InstitutionSource;
import org.rangecast.model.table.TableReader;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** Each test alone, from the user's file to records.csv, against the R packages' flags. */
class ReferenceFlagsTest {
  private static final Map<String, String> VARIANTS =
      Map.ofEntries(
          entry("equal.signed", "signed: true"),
          entry("zero.both", "axes: both"),
          entry("imprecise.both", "axes: both"),
          entry("imprecise.2", "decimals: 2"),
          entry("imprecise.3", "decimals: 3"),
          entry("centroid.country", "of: country"),
          entry("centroid.province", "of: province"),
          entry("outlier.mad", "method: mad"),
          entry("outlier.distance", "method: distance"),
          entry("age-range.mad", "method: mad"),
          entry("inaturalist.all", "all: true"),
          entry("range.margin", "margin: 10km"),
          entry("uncertain.strict", "limit: 10000, missing: flag"),
          entry("year", "from: 1980"),
          entry("year.1950", "from: 1950"),
          entry("year.strict", "from: 1980, to: 2010, missing: flag"),
          entry("fossil.added", "add: paleontological"),
          entry("cultivated.added", "add: greenhouse, veto: now wild"),
          entry("country", "column: country_iso3"),
          entry("duplicate.year", "by: year"),
          entry("duplicate.newest", "largest: year"),
          entry("same-cell.newest", "largest: year"),
          entry(
              "duplicate.ranked",
              "rank: {column: data_source, order: [gbif, specieslink, idigbio]}, largest: year"),
          entry("space-time-outlier.mad", "method: mad, multiplier: 3"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "made_up_validity",
        "made_up_filters",
        "made_up_text",
        "made_up_edges",
        "made_up_duplicates",
        "made_up_fossils",
        "ruhere_occurrences",
        "occ_gbif",
        "occ_splink",
        "occ_bien",
        "occ_data_noclean",
        "pbdb_example"
      })
  void flagsMatchRowForRow(String name) throws IOException {
    Csv expected = Reference.csv("expected/cleaning/" + name + ".csv");
    Csv decisions = Reference.csv("expected/cleaning/decisions.csv").where("file", name + ".csv");
    List<String> columns = expected.header().subList(1, expected.header().size());
    // Repeats prefer records without other flags, and some columns change the ages: those run
    // apart.
    Map<String, List<String>> runs = new HashMap<>();
    for (String column : columns) {
      boolean apart = column.matches("duplicate.*|same-cell.*|space-time-outlier\\..*");
      runs.computeIfAbsent(apart ? column : "", key -> new ArrayList<>()).add(column);
    }
    List<String> mismatches = new ArrayList<>();
    for (List<String> together : runs.values()) {
      List<String> flags = clean(name, together).texts("flags");
      assertThat(flags).hasSameSizeAs(expected.rows());
      for (String column : together) {
        List<String> wanted = new ArrayList<>(expected.texts(column));
        decisions
            .where("column", column)
            .rows()
            .forEach(row -> wanted.set(row.integer("row") - 1, row.text("rangecast")));
        List<Integer> wrong =
            IntStream.range(0, flags.size())
                .filter(
                    i ->
                        wanted
                            .get(i)
                            .equals(
                                List.of(flags.get(i).split(" ")).contains(column.replace('.', '_'))
                                    ? "0"
                                    : "1"))
                .mapToObj(i -> i + 1)
                .toList();
        if (wrong.size() > (column.equals("space-time-outlier") ? 2 : 0)) {
          mismatches.add(column + " " + wrong.size() + " " + wrong.stream().limit(8).toList());
        }
      }
    }
    assertThat(mismatches).isEmpty();
  }

  @Test
  void myrciaKeepsTheRecordsThatKuenmKeeps() throws IOException {
    Csv passes = Reference.csv("expected/cleaning/occ_data_noclean_passes.csv");

    Csv records = run(input("occ_data_noclean"), Reference.study("myrcia.yaml"));

    assertThat(records.where("kept", "true").texts("row"))
        .hasSize(41)
        .isEqualTo(passes.where("first", "0").where("second", "0").texts("row"));
  }

  @Test
  void recordsMoveToTheSameCells() throws IOException {
    Csv all = Reference.csv("expected/cleaning/moves.csv");
    for (String file : Set.copyOf(all.texts("file"))) {
      String name = file.replace(".csv", "");
      run(input(name), study(name, "tests: [{no-data: {move: 10km}}]"));
      Map<String, Csv.Row> moves = new HashMap<>();
      Csv.read(folder.resolve("moves.csv")).rows().forEach(row -> moves.put(row.text("row"), row));
      for (Csv.Row wanted : all.where("file", file).rows()) {
        Csv.Row move = moves.get(wanted.text("row"));
        assertThat(move.text("outcome"))
            .as(wanted.toString())
            .isEqualTo(wanted.integer("moved") == 1 ? "moved" : "too_far");
        assertThat(move.number("x")).isCloseTo(wanted.number("x"), within(1e-9));
        assertThat(move.number("y")).isCloseTo(wanted.number("y"), within(1e-9));
        assertThat(move.number("km")).isCloseTo(wanted.number("km"), within(1e-6));
      }
    }
  }

  @Test
  void gridsCountWhatRuHereCounts() throws IOException {
    Csv expected = Reference.csv("expected/cleaning/ruhere_grid.csv");
    List<String> lines = new ArrayList<>(Files.readAllLines(input("ruhere_occurrences")));
    List<String> uncorrected =
        Reference.csv("expected/cleaning/ruhere_occurrences.csv").texts("cultivated");
    for (int i = 0; i < lines.size(); i++) {
      lines.set(i, lines.get(i) + "," + (i == 0 ? "planted" : uncorrected.get(i - 1)));
    }
    String grids =
        "tests: [invalid]\n  grids: [{cell_size: 2}, {name: species, count: species, cell_size: 2},"
            + " {name: cultivated, column: planted, statistic: sum, cell_size: 2}]";

    run(Files.write(folder.resolve("input.csv"), lines), study("ruhere_occurrences", grids));

    for (String column : List.of("records", "species", "cultivated")) {
      Csv grid = Csv.read(folder.resolve("grids/" + column + ".csv"));
      assertThat(grid.numbers("x")).containsExactly(expected.numbers("x"), within(1e-9));
      assertThat(grid.numbers("y")).containsExactly(expected.numbers("y"), within(1e-9));
      assertThat(grid.numbers("value")).containsExactly(expected.numbers(column));
    }
  }

  @Test
  void fourProvidersMergeWithoutAMapping() throws IOException {
    List<Path> files =
        Stream.of("occ_gbif", "occ_splink", "occ_idig", "occ_bien")
            .map(ReferenceFlagsTest::input)
            .toList();

    CleaningJob.of(files, study("none", "tests: [{year: {from: 1980}}]"))
        .run(InstitutionSource.NONE, folder);

    Csv records = Csv.read(folder.resolve("records.csv"));
    assertThat(records.where("species", "Araucaria angustifolia").rows()).hasSize(2989);
    assertThat(records.where("species", "Cyanocorax caeruleus").rows()).hasSize(361 + 33);
    assertThat(records.where("species", "Handroanthus serratifolius").rows()).hasSize(1791);
    for (Path file : files) {
      Csv own = records.where("source_file", file.getFileName().toString());
      assertThat(own.where("flags", "year").rows()).isNotEmpty();
      assertThat(own.where("kept", "true").texts("decimalLatitude"))
          .isNotEmpty()
          .doesNotContain("");
    }
  }

  private Csv clean(String name, List<String> columns) throws IOException {
    List<String> tests = new ArrayList<>();
    for (String column : columns) {
      String settings =
          name.equals("made_up_filters") && column.equals("zero")
              ? "radius: 0"
              : VARIANTS.getOrDefault(column, "");
      tests.add(
          column.equals("invalid")
              ? column
              : "{%s: {name: %s, %s}}"
                  .formatted(column.replaceFirst("\\..*", ""), column.replace('.', '_'), settings));
    }
    Path input = input(name);
    if (name.equals("made_up_text")) {
      List<String> lines = new ArrayList<>(Files.readAllLines(input));
      lines.replaceAll(line -> line + (line.startsWith("basisOfRecord") ? ",x,y" : ",10.5,20.5"));
      input = Files.write(folder.resolve("input.csv"), lines);
    } else if (columns.get(0).startsWith("space-time-outlier.")) {
      input = withMidpointAges(input);
    }
    return run(input, study(name, "save_removed: false\n  tests: " + tests));
  }

  private Path withMidpointAges(Path input) throws IOException {
    var table = TableReader.read(input, "fossils");
    boolean pbdb = table.indexOf("late_age") >= 0;
    double[] least = table.numbers(table.require(pbdb ? "late_age" : "min_ma"));
    double[] greatest = table.numbers(table.require(pbdb ? "early_age" : "max_ma"));
    List<String> lines = new ArrayList<>(List.of("species,x,y,min_ma,max_ma"));
    for (int row = 0; row < table.rows(); row++) {
      double age = (least[row] + greatest[row]) / 2;
      lines.add(
          "\"%s\",%s,%s,%s,%s"
              .formatted(
                  table.text(row, table.require(pbdb ? "matched_name" : "taxon")),
                  table.text(row, table.require("lng")),
                  table.text(row, table.require("lat")),
                  age,
                  age));
    }
    return Files.write(folder.resolve("input.csv"), lines);
  }

  private Csv run(Path input, Path study) throws IOException {
    CleaningJob.of(List.of(input), study).run(InstitutionSource.NONE, folder);
    return Csv.read(folder.resolve("records.csv"));
  }

  private static Path input(String name) {
    return Reference.path(
        "data/occurrences/" + name + (name.equals("pbdb_example") ? ".csv.gz" : ".csv"));
  }

  private Path study(String name, String cleaning) throws IOException {
    String text =
        """
        layers: {present: %2$s}
        cleaning:
          %3$s
          references:
            capitals: {file: %1$s/countryref.csv, x: capital.lon, y: capital.lat}
            centroids: {file: %1$s/countryref.csv, x: centroid.lon, y: centroid.lat}
            institutions: {file: %1$s/institutions.csv.gz}
            hotspots: {file: %1$s/aohi.csv}
            land: {file: %1$s/land_50m.geojson}
            countries: {file: %1$s/countries_50m.geojson}
            urban: {file: %1$s/made_up_urban.geojson}
            ranges: {file: %1$s/made_up_ranges.geojson}
            cultivated: {file: %1$s/cultivated_terms.csv}
        """
            .formatted(
                Reference.path("data/gazetteers"),
                Reference.path(
                    "data/occurrences/"
                        + (name.equals("occ_data_noclean")
                            ? "kuenm2_bio1.tif"
                            : "ruhere_worldclim.tif")),
                cleaning);
    return Files.writeString(folder.resolve("study.yaml"), text);
  }
}
