package org.rangecast.gateway.runs;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;
import org.rangecast.gateway.report.Report;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.RunFinished;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.SpeciesFinished;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.loop.Cancellations;
import org.rangecast.runtime.loop.Retries;
import org.rangecast.runtime.service.StoreSettings;
import org.rangecast.runtime.store.SharedArtifacts;

/** Announces the species that have ended, and ends a run with its report and its record. */
@Singleton
public final class RunEndings {
  private static final Logger LOG = Logger.getLogger(RunEndings.class);

  private final Runs runs;
  private final RunArchive archive;
  private final SharedArtifacts artifacts;
  private final Cancellations cancellations;
  private final Publisher publisher;
  private final Retries retries;
  private final String bucket;

  /** A long report must not hold up the tracking of other runs. */
  private final Executor reports =
      Executors.newFixedThreadPool(2, new ThreadFactoryBuilder().setDaemon(true).setNameFormat("rangecast-report-%d").build());

  RunEndings(Runs runs, RunArchive archive, SharedArtifacts artifacts, Cancellations cancellations, Publisher publisher, Retries retries, StoreSettings store) {
    this.runs = runs;
    this.archive = archive;
    this.artifacts = artifacts;
    this.cancellations = cancellations;
    this.publisher = publisher;
    this.retries = retries;
    bucket = store.bucket();
  }

  /** Stops a run's remaining work. What is finished stays; an ended run is left as it is. */
  public void cancel(String id) {
    runs.state(id)
        .ifPresent(
            run -> {
              cancellations.cancel(id);
              run.cancel();
              settle(run);
            });
  }

  /** Another gateway may have been the one that was told to cancel. */
  void heardOf(RunState run, RunFinished finished) {
    if (finished.status() == Status.CANCELLED) {
      run.cancel();
    }
  }

  /** Does what follows from the run's latest change. */
  void settle(RunState run) {
    Submission submission = run.submission();
    Map<Species, SpeciesRun> ended = run.newlyEnded();
    if (!ended.isEmpty() && !submission.preview()) {
      publisher.publish(ended.entrySet().stream().map(one -> announcement(submission, one.getKey(), one.getValue())).toList());
    }
    run.announced(ended.keySet());
    if (run.beginClosing()) {
      reports.execute(() -> close(run));
    }
  }

  private Event announcement(Submission submission, Species species, SpeciesRun result) {
    var fact = new SpeciesFinished(submission.name(), result.status(), result.error(), bucket, result.files());
    return Event.of(SpeciesFinished.class, submission.eventData().about(species).stating(fact, null));
  }

  private void close(RunState state) {
    try {
      retries.insist(() -> end(state));
    } catch (Retries.Stopping stopping) {
      LOG.debug("A run will be ended at the next start");
    }
  }

  private void end(RunState state) {
    Submission submission = state.submission();
    if (archive.ended(submission.id()).isEmpty()) {
      RunRecord run = state.view(Instant.now().toString());
      if (!submission.preview()) {
        run = withReport(run);
      }
      archive.end(submission, run);
    }
    runs.close(submission.id());
    if (!submission.preview()) {
      RunRecord run = runs.get(submission.id());
      var fact = new RunFinished(run.name(), run.status(), run.error(), bucket, run.files());
      publisher.publish(Event.of(RunFinished.class, submission.eventData().stating(fact, null)));
    }
  }

  private RunRecord withReport(RunRecord run) {
    try (var space = artifacts.open()) {
      var files = new ArrayList<>(run.files());
      files.add(new OutputFile("report.html", space.put(out -> Report.write(run, space, out))));
      return run.with(files, run.species());
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      if (e instanceof RuntimeException fault && Retries.isPassing(fault)) {
        throw fault;
      }
      LOG.error("The report could not be written", e);
      return run.failedBy("The report could not be written: " + e + ". The other files are complete.");
    }
  }
}
