package org.rangecast.standalone.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.cleaning.CleaningStage;
import org.rangecast.cleaning.institutions.InstitutionSource;
import org.rangecast.ingest.IngestStage;
import org.rangecast.model.event.OccurrencesIngested;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.sample.Observations;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** The example studies through the ingest and cleaning stages, a species at a time. */
class CleanedStudiesTest {
  @TempDir Path folder;

  @Test
  void myrciaKeeps41Records() {
    assertThat(kept("myrcia.yaml")).isEqualTo(41);
  }

  @Test
  void theRecordsThatStayAreThoseThatTheReferenceDoesNotFlag() {
    List<String> tests =
        List.of(
            "invalid",
            "equal",
            "zero",
            "capital",
            "centroid",
            "institution",
            "sea",
            "outlier",
            "year",
            "fossil",
            "cultivated");
    Csv decisions =
        Reference.csv("expected/cleaning/decisions.csv").where("file", "ruhere_occurrences.csv");
    List<String> added =
        decisions.where("rangecast", "1").rows().stream()
            .filter(row -> tests.contains(row.text("column")))
            .map(row -> row.text("row"))
            .toList();
    long unflagged =
        Reference.csv("expected/cleaning/ruhere_occurrences.csv").rows().stream()
            .filter(
                row ->
                    tests.stream().allMatch(test -> row.integer(test) == 0)
                        && !added.contains(row.text("row")))
            .count();

    assertThat(kept("records.yaml")).isEqualTo(unflagged);
  }

  @Test
  void redFirKeepsItsProjectedPresences() {
    assertThat(kept("red-fir.yaml"))
        .isEqualTo(Reference.csv("data/abies/abies.csv").where("pr_ab", "1").rows().size());
  }

  private long kept(String study) {
    var harness = StageHarness.of(folder, Reference.study(study));
    var cleaning = new CleaningStage(InstitutionSource.NONE);
    return harness.run(new IngestStage(), new StudySubmitted()).announced().stream()
        .filter(each -> !each.species().name().isEmpty())
        .map(
            each ->
                harness
                    .run(cleaning, (OccurrencesIngested) each.fact(), each.species())
                    .fact()
                    .kept())
        .mapToLong(kept -> harness.artifacts().read(kept, Observations.class).rows())
        .sum();
  }
}
