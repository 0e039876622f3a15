package org.rangecast.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.study.InputFile;
import org.rangecast.runtime.local.FolderStore;

class ArtifactSpaceTest {
  @TempDir Path folder;

  /** Each call stands for another process, with empty caches. */
  private ArtifactSpace process() {
    return new SharedArtifacts(
            new FolderStore(folder.resolve("objects")), folder.resolve("temporary"))
        .open();
  }

  @ParameterizedTest
  @ValueSource(ints = {10, SharedArtifacts.SMALL_BYTES + 1})
  void contentIsNamedByItsHashAndComesBackWholeOrInPart(int size) {
    byte[] content = new byte[size];
    new Random(1).nextBytes(content);
    ArtifactRef artifact = process().putBytes(content);
    assertThat(artifact).isEqualTo(ArtifactRef.of(Sha256.of(content), size));
    assertThat(process().range(artifact, 3, 5)).isEqualTo(Arrays.copyOfRange(content, 3, 8));
    assertThat(Sha256.of(process().file(artifact))).isEqualTo(artifact.sha256());
  }

  @Test
  void aDamagedObjectIsNoticed() {
    ArtifactRef artifact = process().putBytes(new byte[] {1});
    new FolderStore(folder.resolve("objects")).put(artifact.key(), new byte[] {2});
    assertThatThrownBy(() -> process().bytes(artifact))
        .hasMessageContaining("does not match its hash");
  }

  @Test
  void aReferenceCannotLeadToAnotherObject() {
    var forged = new ArtifactRef("runs/other/run.json", "0".repeat(64), 1);
    assertThatThrownBy(() -> process().bytes(forged)).hasMessageContaining("Not a reference");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../up.shp", "a b;$(x)\\é.shp"})
  void anInputLiesInScratchWithItsSidecarsUntilTheSpaceCloses(String name) {
    ArtifactSpace space = process();
    var sidecar =
        new InputFile(
            name.replace(".shp", ".dbf"), Map.of(), space.putBytes(new byte[] {2}), List.of());
    Path path =
        space.path(new InputFile(name, Map.of(), space.putBytes(new byte[] {1}), List.of(sidecar)));
    assertThat(path).startsWith(space.scratch()).hasExtension("shp");
    assertThat(Path.of(path.toString().replace(".shp", ".dbf"))).hasBinaryContent(new byte[] {2});
    space.close();
    assertThat(path).doesNotExist();
  }
}
