package org.rangecast.gateway.runs;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.rangecast.runtime.live.StudyStore;
import org.rangecast.runtime.loop.Retries;

/** At a server's start, takes up whatever a kill or the expiry of events has left half done. */
@Singleton
final class Resumption {
  private static final Logger LOG = Logger.getLogger(Resumption.class);

  private final RunArchive archive;
  private final Submissions submissions;
  private final RunEndings endings;
  private final VersionRuns versions;
  private final StudyStore studies;

  Resumption(
      RunArchive archive,
      Submissions submissions,
      RunEndings endings,
      VersionRuns versions,
      StudyStore studies) {
    this.archive = archive;
    this.submissions = submissions;
    this.endings = endings;
    this.versions = versions;
    this.studies = studies;
  }

  void start(
      @Observes @Priority(5000) StartupEvent event,
      Retries retries,
      @ConfigProperty(name = "rangecast.gateway.resume", defaultValue = "true") boolean wanted) {
    if (wanted) {
      var unused =
          CompletableFuture.runAsync(() -> retries.insist(this::resume))
              .whenComplete((done, fault) -> LOG.debugf(fault, "Looked for unfinished runs"));
    }
  }

  private void resume() {
    for (RunSummary run : archive.summaries()) {
      if (!run.status().ended()) {
        archive.submission(run.id()).ifPresent(this::resume);
      }
    }
    studies.heads().forEach(head -> versions.advance(head.name()));
  }

  private void resume(Submission submission) {
    archive
        .ended(submission.id())
        .ifPresentOrElse(
            run -> endings.announceEnd(submission, run), () -> submissions.announce(submission));
  }
}
