package org.rangecast.gateway.runs;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.loop.Retries;
import org.rangecast.runtime.store.SharedArtifacts;

/** Starts runs. */
@Singleton
public final class Submissions {
  private static final Logger LOG = Logger.getLogger(Submissions.class);
  private static final DateTimeFormatter SORTABLE = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmssSSS").withZone(ZoneOffset.UTC);

  private final SecureRandom random = new SecureRandom();
  private final RunArchive archive;
  private final SharedArtifacts artifacts;
  private final Publisher publisher;

  Submissions(RunArchive archive, SharedArtifacts artifacts, Publisher publisher) {
    this.archive = archive;
    this.artifacts = artifacts;
    this.publisher = publisher;
  }

  /**
   * Stores a study whose files are in the store, and returns once the broker has its event.
   *
   * @param text the study as the user wrote it
   * @param preview see {@link Submission#preview}
   */
  public RunRecord submit(Study study, String text, boolean preview) {
    Instant now = Instant.now();
    String id = SORTABLE.format(now) + "-" + HexFormat.of().toHexDigits(random.nextInt());
    try (var space = artifacts.open()) {
      var submission = new Submission(id, study.name(), now.toString(), space.putJson(study), space.putBytes(text.getBytes(StandardCharsets.UTF_8)), preview);
      RunRecord waiting = new RunState(submission, study).view(null);
      archive.begin(submission, waiting);
      announce(submission);
      return waiting;
    }
  }

  /**
   * Sends every unfinished run again, in case its events were never sent or have expired. For the
   * others this is a repeat, which costs nothing.
   */
  void resume(@Observes StartupEvent event, Retries retries, @ConfigProperty(name = "rangecast.gateway.resume", defaultValue = "true") boolean wanted) {
    if (wanted) {
      var unused = CompletableFuture.runAsync(() -> retries.insist(this::announceUnfinished))
          .whenComplete((done, fault) -> LOG.debugf(fault, "Looked for unfinished runs"));
    }
  }

  private void announceUnfinished() {
    archive.summaries().stream().filter(run -> !run.status().ended()).flatMap(run -> archive.submission(run.id()).stream()).forEach(this::announce);
  }

  private void announce(Submission submission) {
    publisher.publish(Event.of(StudySubmitted.class, submission.eventData()));
  }
}
