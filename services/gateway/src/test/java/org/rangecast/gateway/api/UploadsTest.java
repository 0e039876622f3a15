package org.rangecast.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.Study;
import org.rangecast.model.study.StudyReader;

class UploadsTest {
  private final Uploads uploads = new Uploads();

  private static ArtifactRef content(String text) {
    return ArtifactRef.of(Sha256.of(text), 1);
  }

  private Study resolve(String yaml, String... names) {
    for (String name : names) {
      uploads.add(name, () -> content(name));
    }
    return StudyReader.read("s.yaml", yaml.getBytes(UTF_8)).resolve(uploads);
  }

  @Test
  void anUploadIsFoundByTheLastPartOfItsPath() {
    Study study =
        resolve(
            "occurrences: [{file: ../data/a.csv}]\nlayers: {present: '../data/bio_*.tif'}",
            "a.csv",
            "bio_1.tif",
            "bio_2.tif");
    assertThat(study.fileOf("../data/a.csv").content()).isEqualTo(content("a.csv"));
    assertThat(study.filesOf("../data/bio_*.tif"))
        .extracting(InputFile::name)
        .containsExactly("../data/bio_1.tif", "../data/bio_2.tif");
  }

  @Test
  void oneUploadNeverStandsForTwoFiles() {
    assertThatThrownBy(() -> resolve("occurrences: [{file: x/a.csv}, {file: y/a.csv}]", "a.csv"))
        .hasMessageContaining("could be both");
  }

  @Test
  void aFileOnTheServersDiskIsNeverRead(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("private.csv"), "x,y");
    assertThatThrownBy(() -> resolve("occurrences: [{file: '" + file + "'}]"))
        .hasMessageContaining("Upload it");
  }

  @Test
  void anUploadReplacesTheFileOfAnEarlierRunAndTheOthersStay() {
    uploads.inherit("x/a.csv", content("old a"));
    uploads.inherit("x/b.csv", content("old b"));
    Study study = resolve("occurrences: [{file: x/a.csv}, {file: x/b.csv}]", "a.csv");
    assertThat(study.fileOf("x/a.csv").content()).isEqualTo(content("a.csv"));
    assertThat(study.fileOf("x/b.csv").content()).isEqualTo(content("old b"));
  }
}
