package org.rangecast.gateway.runs;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.DatasetVersioned;
import org.rangecast.model.feed.StudyHead;
import org.rangecast.model.feed.StudyState;
import org.rangecast.model.run.Lineage;
import org.rangecast.model.run.RunIds;
import org.rangecast.runtime.live.StudyStore;
import org.rangecast.runtime.store.SharedArtifacts;

/**
 * Starts a run for a live study's newest dataset version. A study has one such run at a time, so
 * versions that come meanwhile are covered by the next. It acts on what the store says, not on the
 * event that woke it, so an old or repeated event does no harm.
 */
@Singleton
final class VersionRuns {
  private final Runs runs;
  private final RunArchive archive;
  private final Submissions submissions;
  private final StudyStore studies;
  private final SharedArtifacts artifacts;
  private final boolean keepCurrent;

  VersionRuns(
      Runs runs,
      RunArchive archive,
      Submissions submissions,
      StudyStore studies,
      SharedArtifacts artifacts,
      @ConfigProperty(name = "rangecast.gateway.resume", defaultValue = "true")
          boolean keepCurrent) {
    this.runs = runs;
    this.archive = archive;
    this.submissions = submissions;
    this.studies = studies;
    this.artifacts = artifacts;
    this.keepCurrent = keepCurrent;
  }

  void heardOf(String run, DatasetVersioned versioned) {
    if (!runs.isKnownToHaveEnded(run)) {
      feed(run, versioned.version(), versioned.dataset());
      advance(versioned.study());
    }
  }

  /** Starts a run that has waited for its feeds. */
  private void feed(String id, int version, ArtifactRef dataset) {
    Optional<RunState> waiting = runs.state(id).filter(run -> run.submission().waiting());
    if (waiting.isPresent()) {
      Submission fed =
          archive
              .submission(id)
              .filter(stored -> !stored.waiting())
              .orElseGet(() -> waiting.get().submission().fed(version, dataset));
      archive.update(fed);
      submissions.announce(fed);
      waiting.get().begin(fed);
    }
  }

  synchronized void advance(String study) {
    StudyState state = keepCurrent ? studies.state(study).orElse(null) : null;
    String wanted = state == null ? null : state.run();
    if (state == null || wanted == null || wanted.equals(state.base())) {
      return;
    }
    StudyHead head =
        studies.head(study).orElse(new StudyHead(study, state.base(), state.base(), state.study()));
    int sinceHead = state.base().compareTo(head.base());
    if (sinceHead < 0 || (sinceHead == 0 && wanted.compareTo(head.run()) <= 0)) {
      return;
    }
    String previous = sinceHead == 0 ? head.run() : state.base();
    try (var space = artifacts.open()) {
      Optional<RunState> busy = runs.state(previous).filter(run -> !run.isClosing());
      if (busy.isEmpty()) {
        start(wanted, state, previous, space.putJson(state.dataset()));
      } else if (busy.get().submission().waiting()) {
        feed(previous, state.dataset().version(), space.putJson(state.dataset()));
      }
    }
  }

  private void start(String id, StudyState state, String previous, ArtifactRef dataset) {
    Optional<Submission> begun = archive.submission(id);
    if (begun.isPresent()) {
      submissions.announce(begun.get());
      return;
    }
    submissions.begin(
        new Submission(
            id,
            state.name(),
            RunIds.timeOf(id).toString(),
            state.study(),
            runs.submission(previous).text(),
            false,
            new Lineage(state.dataset().version(), state.base(), previous),
            dataset,
            false));
  }
}
