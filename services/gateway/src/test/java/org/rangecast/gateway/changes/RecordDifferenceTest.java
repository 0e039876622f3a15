package org.rangecast.gateway.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.run.Changes;
import org.rangecast.stagetestkit.StageHarness;

final class RecordDifferenceTest {
  private static final String BEFORE =
      "row,x,y,kept,flags,note\n1,1,1,true,,a\n2,2,2,true,,b\n3,3,3,false,zero,c\n";

  @TempDir Path folder;

  @Test
  void countsWhatWasAddedCorrectedAndWithdrawn() {
    RecordDifference difference =
        between(BEFORE, "row,x,y,kept,flags,note\n1,1,1,true,,a\n2,2.5,2,true,,b\n4,4,4,true,,d\n");
    assertThat(difference.counts()).isEqualTo(new Changes.RecordCounts(1, 1, 1, 3, 3, 2));
    assertThat(difference.arrivals())
        .extracting(RecordDifference.Arrival::x)
        .containsExactly(2.5, 4.0);
  }

  @Test
  void anEmptyColumnAndShiftedRowsAreNoChange() {
    assertThat(
            between(
                    BEFORE,
                    "row,x,y,kept,flags,observer,note\n7,1,1,true,,,a\n8,2,2,true,,,b\n9,3,3,false,zero,,c\n")
                .isEmpty())
        .isTrue();
  }

  private RecordDifference between(String before, String after) {
    Artifacts artifacts = StageHarness.of(folder, "seed: 1").artifacts();
    Function<String, Optional<ArtifactRef>> stored =
        table -> Optional.of(artifacts.putBytes(table.getBytes(StandardCharsets.UTF_8)));
    return new RecordDifference(stored.apply(before), stored.apply(after), artifacts);
  }
}
