package org.rangecast.model.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.fault.InputFault;

class LocalStudyTest {
  @TempDir Path folder;

  private List<InputFile> find(String path, String... onDisk) throws IOException {
    for (String name : onDisk) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), name);
    }
    return LocalStudy.of("study.yaml", "seed: 1\nlayers: {present: '" + path + "'}", folder)
        .study()
        .filesOf(path);
  }

  @Test
  void placeholdersTakeTheirPartOfTheNameAndSpareUnderscoresGoToTheClimateModel()
      throws IOException {
    assertThat(
            find(
                "f/bio_{gcm}_{ssp}_{period}.tif",
                "f/bio_MPI_ESM_ssp126_2041-2060.tif",
                "f/other.tif"))
        .extracting(InputFile::placeholders)
        .containsExactly(Map.of("gcm", "MPI_ESM", "ssp", "ssp126", "period", "2041-2060"));
  }

  @Test
  void aFolderGivesItsFilesWithTheirSidecarsAndNoHiddenOnes() throws IOException {
    var files =
        find("now/", "now/b.asc", "now/a.asc", "now/a.prj", "now/.DS_Store", "nowhere/c.asc");
    assertThat(files).extracting(InputFile::name).containsExactly("now/a.asc", "now/b.asc");
    assertThat(files.get(0).sidecars()).extracting(InputFile::name).containsExactly("now/a.prj");
  }

  @Test
  void aNameThatLooksLikeAPatternIsTakenAsItIsIfItExists() throws IOException {
    assertThat(find("{x} (1).tif", "{x} (1).tif", "y (1).tif"))
        .extracting(InputFile::name)
        .containsExactly("{x} (1).tif");
  }

  @Test
  void aMissingFileIsNamedWithItsLineAndTheNearestName() {
    assertThatThrownBy(() -> find("curent.tif", "current.tif", "soil.tif"))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("study.yaml, line 2")
        .hasMessageContaining("no file 'curent.tif'")
        .hasMessageContaining("'current.tif'");
  }

  @Test
  void aPatternThatBacktracksWithoutEndIsRefused() {
    assertThatThrownBy(() -> find("*a".repeat(20) + "b", "a".repeat(200)))
        .hasMessageContaining("too many wildcards");
  }
}
