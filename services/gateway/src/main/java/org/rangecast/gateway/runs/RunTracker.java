package org.rangecast.gateway.runs;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.DatasetVersioned;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.RunFinished;
import org.rangecast.model.event.StageFailed;
import org.rangecast.model.event.StageProgressed;
import org.rangecast.model.event.StageReport;
import org.rangecast.model.event.StudyIngested;
import org.rangecast.model.run.StageOutputs;
import org.rangecast.runtime.events.DeadLetter;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.kafka.KafkaEvents;
import org.rangecast.runtime.loop.Retries;
import org.rangecast.runtime.store.SharedArtifacts;

/**
 * Follows the stages' events. It commits no offsets: a gateway that starts reads the topics from
 * their beginning, and so rebuilds its view of the runs that have not ended.
 */
@Singleton
final class RunTracker {
  private static final Logger LOG = Logger.getLogger(RunTracker.class);

  private final Runs runs;
  private final RunEndings endings;
  private final VersionRuns versions;
  private final SharedArtifacts artifacts;
  private final Publisher publisher;
  private final Retries retries;

  RunTracker(
      Runs runs,
      RunEndings endings,
      VersionRuns versions,
      SharedArtifacts artifacts,
      Publisher publisher,
      Retries retries) {
    this.runs = runs;
    this.endings = endings;
    this.versions = versions;
    this.artifacts = artifacts;
    this.publisher = publisher;
    this.retries = retries;
  }

  @Incoming("gateway")
  @Blocking
  CompletionStage<Void> on(Message<byte[]> message) {
    Event event = KafkaEvents.of(message);
    try {
      retries.insist(() -> follow(event));
    } catch (Retries.Stopping stopping) {
      LOG.debug("An event is left for the next start");
    }
    return message.ack();
  }

  private void follow(Event event) {
    try {
      EventData data = event.runData();
      if (event.states(DatasetVersioned.class)) {
        versions.heardOf(data.run(), data.fact(DatasetVersioned.class));
      } else {
        runs.state(data.run()).ifPresent(run -> apply(event, data, run));
      }
    } catch (RuntimeException e) {
      if (Retries.isPassing(e) || e instanceof Retries.Stopping) {
        throw e;
      }
      LOG.warnf("A record on %s goes to the dead letters: %s", event.topic(), e);
      publisher.publish(DeadLetter.of("gateway", e, event).toEvent());
    }
  }

  private void apply(Event event, EventData data, RunState run) {
    StageReport report = data.report();
    if (event.states(StageProgressed.class)) {
      var progress = data.fact(StageProgressed.class);
      run.change(data.species(), progress.stage(), stage -> stage.progress(progress));
      return;
    }
    if (event.states(RunFinished.class)) {
      endings.heardOf(run, data.fact(RunFinished.class));
    } else if (event.states(StageFailed.class)) {
      var failure = data.fact(StageFailed.class);
      Objects.requireNonNull(failure.problem(), "A failure states its problem");
      StageOutputs outputs = outputsOf(report);
      run.change(data.species(), failure.stage(), stage -> stage.end(report, outputs, failure));
      if (data.species() == null) {
        run.fail(failure);
      }
    } else if (report != null) {
      StageOutputs outputs = outputsOf(report);
      if (event.states(StudyIngested.class)) {
        run.name(data.fact(StudyIngested.class).species());
      }
      run.change(data.species(), report.stage(), stage -> stage.end(report, outputs, null));
    }
    endings.settle(run);
  }

  private StageOutputs outputsOf(@Nullable StageReport report) {
    ArtifactRef outputs = report == null ? null : report.outputs();
    return outputs == null ? StageOutputs.NONE : artifacts.read(outputs, StageOutputs.class);
  }
}
