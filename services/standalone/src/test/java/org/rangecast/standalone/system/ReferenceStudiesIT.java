package org.rangecast.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** The studies on real data, through the launcher, the routes, Kafka and the store. */
class ReferenceStudiesIT {
  @TempDir Path out;

  private void run(String name) {
    Path study = Reference.study(name);
    Contracts.check("study/study.schema.json", Contracts.read(study));
    Child.ran("run", study, "--out", out, "--server", SharedServer.get().url()).succeeded();
  }

  private List<Path> models(String species) throws IOException {
    try (Stream<Path> files = Files.list(out.resolve(species + "/calibration/models"))) {
      return files.toList();
    }
  }

  @Test
  void myrciaGoesFromRawRecordsToMapsOfNineScenarios() throws IOException {
    run("myrcia.yaml");
    Path species = out.resolve("Myrcia_hatschbachii");
    assertThat(Csv.read(species.resolve("cleaning/records.csv")).where("kept", "true").rows())
        .hasSize(41);
    assertThat(Csv.read(out.resolve("unnamed/cleaning/records.csv")).rows()).hasSize(1);
    assertThat(Csv.read(species.resolve("calibration/survey.csv")).where("model", "final").rows())
        .hasSize(1);
    assertThat(species.resolve("projection/present/presence.tif")).exists();
    for (String group :
        List.of("2041-2060_ssp126", "2041-2060_ssp585", "2081-2100_ssp126", "2081-2100_ssp585")) {
      assertThat(Stream.of("agreement", "variance-replicates", "variance-models", "variance-gcms"))
          .allSatisfy(
              map ->
                  assertThat(species.resolve("uncertainty/" + group + "/" + map + ".tif"))
                      .exists());
      for (String scenario : List.of(group + "_ACCESS-CM2", group + "_MIROC6")) {
        assertThat(
                Stream.of(
                    "projection/%s/suitability.tif",
                    "projection/%s/change.tif",
                    "uncertainty/%s/mop-simple.tif",
                    "uncertainty/%s/mop-distance.tif"))
            .allSatisfy(map -> assertThat(species.resolve(map.formatted(scenario))).exists());
      }
    }
    assertThat(models("Myrcia_hatschbachii"))
        .isNotEmpty()
        .allSatisfy(model -> Contracts.check("model.schema.json", Contracts.read(model)));
  }

  @Test
  void theMyrciaTableSelectsTheModelThatTheReferenceScoresSelect() {
    run("myrcia-table.yaml");
    Csv candidates = Csv.read(out.resolve("myrcia_table/calibration/candidates.csv"));
    assertThat(candidates.rows()).hasSize(300);
    assertThat(candidates.where("selected", "true").rows())
        .extracting(
            row ->
                row.text("variables") + "/" + row.text("features") + "/" + row.text("multiplier"))
        .containsExactly("bio_1 bio_7 bio_15/lq/0.1");
  }

  @Test
  void theSlothsOneFitReachesTheReferencesOptimum() throws IOException {
    run("sloth.yaml");
    double expected =
        Reference.csv("expected/calibration/maxnet_fits/fits.csv")
            .where("case", "bradypus_lqpht_1_cat")
            .where("solver", "exact")
            .numbers("objective")[0];
    assertThat(models("sloth"))
        .singleElement()
        .satisfies(
            model -> {
              assertThat(Contracts.read(model).path("objective").asDouble())
                  .isCloseTo(expected, within(1e-9));
              assertThat(Contracts.read(model).path("optimality_gap").asDouble(1))
                  .isLessThanOrEqualTo(1e-6);
            });
  }
}
