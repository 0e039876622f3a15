package org.rangecast.gateway.runs;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rangecast.model.event.StudyOpened;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.Feed;
import org.rangecast.model.feed.StudyHead;
import org.rangecast.model.feed.StudyState;
import org.rangecast.model.run.Lineage;
import org.rangecast.model.run.RunIds;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.live.RecordEvents;
import org.rangecast.runtime.live.StudyStore;
import org.rangecast.runtime.store.SharedArtifacts;

/** Starts runs. */
@Singleton
public final class Submissions {
  private final SecureRandom random = new SecureRandom();
  private final RunArchive archive;
  private final StudyStore studies;
  private final SharedArtifacts artifacts;
  private final Publisher publisher;
  private final boolean keepCurrent;

  Submissions(
      RunArchive archive,
      StudyStore studies,
      SharedArtifacts artifacts,
      Publisher publisher,
      @ConfigProperty(name = "rangecast.gateway.resume", defaultValue = "true")
          boolean keepCurrent) {
    this.archive = archive;
    this.studies = studies;
    this.artifacts = artifacts;
    this.publisher = publisher;
    this.keepCurrent = keepCurrent;
  }

  /**
   * Stores a study whose files are in the store, and returns once the broker has its event. It
   * takes the place of any study of the same name, and keeps the records that were posted to that.
   *
   * @param text the study as the user wrote it
   * @param preview see {@link Submission#preview}
   */
  public RunRecord submit(Study study, String text, boolean preview) {
    boolean hasFeeds = !Feed.of(study).isEmpty();
    boolean live = !preview && (keepCurrent || hasFeeds);
    Optional<StudyState> state = live ? studies.state(study.name()) : Optional.empty();
    Dataset dataset = state.map(StudyState::dataset).orElse(Dataset.EMPTY);
    boolean waiting = live && (hasFeeds || !dataset.feeds().isEmpty());
    Instant now = Instant.now();
    String id =
        RunIds.of(
            now,
            state.map(known -> known.run() == null ? known.base() : known.run()).orElse(null),
            random.nextInt());
    try (var space = artifacts.open()) {
      return begin(
          new Submission(
              id,
              study.name(),
              now.toString(),
              space.putJson(study),
              space.putBytes(text.getBytes(StandardCharsets.UTF_8)),
              preview,
              live ? new Lineage(dataset.version(), id, null) : null,
              waiting || dataset.lines() == null ? null : space.putJson(dataset),
              waiting));
    }
  }

  RunRecord begin(Submission submission) {
    RunRecord waiting =
        new RunState(submission, artifacts.read(submission.study(), Study.class)).view(null);
    archive.begin(submission, waiting);
    announce(submission);
    return waiting;
  }

  /** Sends a run's first events. For a run under way this is a repeat, which costs nothing. */
  void announce(Submission submission) {
    Lineage lineage = submission.lineage();
    var events = new ArrayList<Event>();
    if (lineage != null && lineage.previous() == null) {
      events.add(
          RecordEvents.of(
              submission.name(),
              new StudyOpened(
                  submission.id(),
                  submission.study(),
                  submission.waiting() ? null : lineage.datasetVersion())));
    }
    if (!submission.waiting()) {
      events.add(Event.of(StudySubmitted.class, submission.eventData()));
    }
    publisher.publish(events);
    if (lineage != null) {
      // Last, as records are taken for any study that has a head.
      lead(new StudyHead(submission.name(), submission.id(), lineage.base(), submission.study()));
    }
  }

  private synchronized void lead(StudyHead fresh) {
    Comparator<StudyHead> order =
        Comparator.comparing(StudyHead::base).thenComparing(StudyHead::run);
    if (studies.head(fresh.name()).filter(head -> order.compare(head, fresh) >= 0).isEmpty()) {
      studies.put(fresh);
    }
  }
}
