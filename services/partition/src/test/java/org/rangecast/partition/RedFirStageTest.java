package org.rangecast.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.sample.Observations;
import org.rangecast.partition.Synthetic.Run;
import org.rangecast.partition.places.Sites;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class RedFirStageTest {
  @Test
  void theRedFirStudyThinsAndChoosesBlocksAsFlexsdmDoes(@TempDir Path folder) throws IOException {
    String study = Files.readString(Reference.study("red-fir.yaml"));
    String section =
        study.substring(study.indexOf("\npartition:"), study.indexOf("\ncalibration:"));
    Sites all = RedFir.presences();
    var records =
        new Observations(
            "abies", all.kinds(), all.x(), all.y(), RedFir.layers().grid().crs(), null, null, null);

    Run run = Synthetic.run(StageHarness.of(folder, section), records, RedFir.layers());

    Csv expected =
        Reference.csv("expected/models/redfir/input_presence_absence.csv").where("pr_ab", "1");
    for (String column : List.of("x", "y", "fold", "aet", "tmn")) {
      assertThat(run.rows("presence").numbers(column))
          .containsExactly(expected.numbers(column), within(1e-6));
    }
    for (String fold : List.of("1", "2", "3", "4")) {
      int presences = expected.where("fold", fold).rows().size();
      assertThat(run.rows("absence").where("fold", fold).rows()).hasSize(presences);
      assertThat(run.rows("background").where("fold", fold).rows()).hasSize(10 * presences);
    }
    Csv found = run.csv("fold-candidates.csv");
    Csv candidates = Reference.csv("expected/models/redfir/sblock_candidates.csv");
    assertThat(found.where("chosen", "true").numbers("value"))
        .containsExactly(new double[] {172_576.55}, within(0.01));
    assertThat(found.numbers("value"))
        .containsExactly(candidates.numbers("cell_size"), within(1e-6));
    assertThat(found.numbers("autocorrelation"))
        .containsExactly(candidates.numbers("spa_auto"), within(0.001));
    assertThat(found.numbers("dissimilarity"))
        .containsExactly(candidates.numbers("env_sim"), within(0.001));
    assertThat(found.numbers("sd_presences"))
        .containsExactly(candidates.numbers("sd_p"), within(0.001));
  }
}
