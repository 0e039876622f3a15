package org.rangecast.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.event.StageName;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.StageRun;
import org.rangecast.model.study.LocalStudy;

/** The launcher as an ecologist uses it. */
class RunIT {
  @TempDir Path folder;

  private static RunRecord record(Path out) throws IOException {
    return StoredJson.parse(Files.readAllBytes(out.resolve("run.json")), RunRecord.class);
  }

  @Test
  void theDemoEndsWithAReportAndNoNoise() throws IOException {
    Path out = folder.resolve("démo ${x} results");
    Child demo = Child.ran("demo", "--out", out).succeeded();
    assertThat(demo.out())
        .contains("200 of 209 records kept")
        .endsWith(out.resolve("report.html") + "\n");
    assertThat(demo.err().lines())
        .allMatch(
            line -> line.matches(" *\\d+ s  [a-z]+ .*|warning: .*|The synthetic study is .*"));
    assertThat(record(out).allFiles())
        .allMatch(file -> Sha256.of(out.resolve(file.path())).equals(file.content().sha256()));
    Contracts.check("run.schema.json", Contracts.read(out.resolve("run.json")));
  }

  @Test
  void aRunKilledDuringCalibrationResumesToTheSameResultsAndARepeatReusesEveryStage()
      throws IOException {
    Path study = SmallStudy.write(folder, 0);
    Path out = folder.resolve("out");
    try (Child killed = Child.rangecast(Map.of(), "run", study, "--out", out)) {
      Await.until(
          "calibration", () -> !killed.isAlive() || killed.err().contains(" s  calibration"));
    }
    assertThat(out.resolve("run.json")).doesNotExist();

    Child.ran("run", study, "--out", out).succeeded();
    RunRecord resumed = record(out);
    assertThat(resumed.species().get(0).stages().get(StageName.PARTITION).reused()).isTrue();
    assertThat(resumed.species().get(0).stages().get(StageName.PROJECTION).reused()).isFalse();
    var elsewhere = SharedServer.get().client();
    assertThat(Results.hashes(resumed))
        .isEqualTo(
            Results.hashes(
                Results.await(elsewhere, elsewhere.submit(LocalStudy.load(study)).id())));

    Child.ran("run", study, "--out", out).succeeded();
    assertThat(record(out).species().get(0).stages().values())
        .hasSize(6)
        .allMatch(StageRun::reused);
  }

  @Test
  void aRerunRemovesStaleResultsButNotTheUsersOwnFiles() throws IOException {
    Path out = folder.resolve("out");
    Path records =
        Files.writeString(folder.resolve("a.csv"), "species,x,y\nOne,10.25,20.5\nTwo,11.25,21.5\n");
    Child.ran("run", "--occurrences", records, "--out", out, "--server", SharedServer.get().url())
        .succeeded();
    Files.writeString(out.resolve("Two/notes.txt"), "mine");
    Files.writeString(records, "species,x,y\nOne,10.25,20.5\n");
    Child.ran("run", "--occurrences", records, "--out", out, "--server", SharedServer.get().url())
        .succeeded();
    assertThat(out.resolve("One/cleaning/records.csv")).exists();
    assertThat(out.resolve("Two/cleaning")).doesNotExist();
    assertThat(out.resolve("Two/notes.txt")).hasContent("mine");
  }

  @Test
  void aBadStudyEndsWithStatusTwoBeforeAnythingStarts() throws IOException {
    Path study =
        Files.writeString(folder.resolve("bad.yaml"), "occurrences:\n  - file: missing.csv\n");
    Child run = Child.ran("run", study, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .startsWith("error: " + study + ", line 2")
        .contains("missing.csv")
        .hasLineCount(1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aSpeciesThatFailsLeavesTheOthersAndGivesStatusOne() throws IOException {
    Path study = SmallStudy.write(folder, 0);
    Files.writeString(folder.resolve("lost.csv"), "species,x,y\n=Lost/../<b>,-170.25,-80.5\n");
    Files.writeString(
        study,
        Files.readString(study).replace("occurrences:\n", "occurrences:\n  - file: lost.csv\n"));
    Path out = folder.resolve("out");
    Child run = Child.ran("run", study, "--out", out, "--server", SharedServer.get().url());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("error: =Lost/../<b>: ");
    assertThat(run.out()).contains("1 of 2 species done");
    assertThat(out.resolve("Synthetica_montana/projection/present/suitability.tif")).exists();
  }
}
