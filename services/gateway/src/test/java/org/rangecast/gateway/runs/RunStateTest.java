package org.rangecast.gateway.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.event.FailureKind;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageFailed;
import org.rangecast.model.event.StageName;
import org.rangecast.model.event.StageReport;
import org.rangecast.model.fault.Problem;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.StageOutputs;
import org.rangecast.model.run.Status;
import org.rangecast.model.study.Study;

class RunStateTest {
  private static final Species GOOD = new Species("good", "good");
  private static final Species BAD = new Species("bad", "bad");
  private static final StageFailed FAILURE =
      new StageFailed(
          StageName.CLEANING,
          FailureKind.INPUT,
          new Problem(null, null, "None left.", "Add some."));

  private static RunState cleaningOnly() {
    var nothing = ArtifactRef.of(Sha256.of(""), 0);
    var study = new Study("s.yaml", Json.MAPPER.createObjectNode(), Map.of(), Map.of());
    return new RunState(
        new Submission("run", "s", "now", nothing, nothing, false, null, null, false), study);
  }

  private static Consumer<RunState> done(Species species, StageName stage) {
    return run ->
        run.change(
            species,
            stage,
            state -> state.end(new StageReport(stage, 1, false, null), StageOutputs.NONE, null));
  }

  @Property(seed = "2")
  void eventsInAnyOrderAndWithRepeatsEndTheRunOnceAndOnlyAfterTheLast(@ForAll long seed) {
    List<Consumer<RunState>> events =
        new ArrayList<>(
            List.of(
                run -> run.name(List.of(GOOD, BAD)),
                done(GOOD, StageName.INGEST),
                done(GOOD, StageName.CLEANING),
                done(BAD, StageName.INGEST),
                run ->
                    run.change(
                        BAD,
                        StageName.CLEANING,
                        state -> state.end(null, StageOutputs.NONE, FAILURE))));
    var random = new Random(seed);
    Collections.shuffle(events, random);
    RunState run = cleaningOnly();
    var announced = new ArrayList<Species>();
    for (int i = 0; i < events.size(); i++) {
      events.get(i).accept(run);
      events.get(random.nextInt(i + 1)).accept(run);
      for (Species ended : run.newlyEnded()) {
        announced.add(ended);
        run.announced(ended);
      }
      assertThat(run.beginClosing()).isEqualTo(i == events.size() - 1);
    }
    assertThat(run.beginClosing()).isFalse();
    assertThat(announced).containsExactlyInAnyOrder(GOOD, BAD);
    RunRecord record = run.view("later");
    assertThat(record.status()).isEqualTo(Status.FAILED);
    assertThat(record.species())
        .extracting(SpeciesRun::error)
        .containsExactly(null, "None left. Add some.");
  }

  @Test
  void aFailureOfTheWholeRunEndsItEvenAfterItsSpeciesHaveStarted() {
    RunState run = cleaningOnly();
    run.name(List.of(GOOD));
    done(null, StageName.INGEST).accept(run);
    run.fail(FAILURE);
    assertThat(run.beginClosing()).isTrue();
    assertThat(run.view("later").error()).isEqualTo("None left. Add some.");
    assertThat(run.view("later").species().get(0).status()).isEqualTo(Status.CANCELLED);
  }
}
