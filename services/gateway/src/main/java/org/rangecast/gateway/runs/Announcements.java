package org.rangecast.gateway.runs;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.gateway.changes.Comparison;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.event.RunFinished;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.SpeciesFinished;
import org.rangecast.model.feed.StudyHead;
import org.rangecast.model.run.Changes;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.live.StudyStore;
import org.rangecast.runtime.service.StoreSettings;
import org.rangecast.runtime.store.SharedArtifacts;

/** Tells subscribers of results. A run that new records started tells only of what has changed. */
@Singleton
final class Announcements {
  /** At about 300 bytes each, these stay well under Kafka's default limit of 1 MB. */
  private static final int MOST_FILES = 1500;

  private final Runs runs;
  private final StudyStore studies;
  private final SharedArtifacts artifacts;
  private final Publisher publisher;
  private final String bucket;

  Announcements(
      Runs runs,
      StudyStore studies,
      SharedArtifacts artifacts,
      Publisher publisher,
      StoreSettings store) {
    this.runs = runs;
    this.studies = studies;
    this.artifacts = artifacts;
    this.publisher = publisher;
    bucket = store.bucket();
  }

  /** Returns once the broker has the event. */
  void species(RunState run, Species species, @Nullable Changes changes) {
    Submission submission = run.submission();
    boolean superseded =
        head(submission).filter(head -> head.run().compareTo(submission.id()) > 0).isPresent();
    if (submission.preview() || (superseded && submission.previous() != null)) {
      return;
    }
    SpeciesRun result = run.viewOf(species);
    OutputFile listing =
        result.files().size() > MOST_FILES ? listing(run, species, result.files()) : null;
    var fact =
        new SpeciesFinished(
            submission.name(),
            submission.datasetVersion(),
            superseded,
            result.status(),
            result.error(),
            bucket,
            listing == null ? result.files() : List.of(),
            listing,
            changes);
    publisher.publish(
        Event.of(SpeciesFinished.class, submission.eventData().about(species).stating(fact, null)));
  }

  private OutputFile listing(RunState run, Species species, List<OutputFile> files) {
    try (var space = artifacts.open()) {
      String path = species.folder() + "/files.json";
      var listing =
          new OutputFile(
              path,
              space.putBytes(
                  Json.bytes(files.stream().filter(file -> !file.path().equals(path)).toList())));
      run.add(species, List.of(listing), List.of());
      return listing;
    }
  }

  void run(Submission submission, RunRecord run) {
    Optional<RunRecord> previous = Optional.ofNullable(submission.previous()).flatMap(runs::find);
    Set<String> present = run.species().stream().map(SpeciesRun::name).collect(Collectors.toSet());
    List<String> withdrawn =
        previous.stream()
            .flatMap(before -> before.species().stream())
            .map(SpeciesRun::name)
            .filter(name -> !present.isEmpty() && !present.contains(name))
            .toList();
    boolean news =
        previous.filter(before -> Objects.equals(before.error(), run.error())).isEmpty()
            || run.status() == Status.CANCELLED
            || !withdrawn.isEmpty()
            || run.species().stream().anyMatch(one -> one.file(Comparison.SUMMARY).isPresent());
    if (news && !submission.preview()) {
      var fact =
          new RunFinished(
              run.name(),
              submission.datasetVersion(),
              run.status(),
              run.error(),
              bucket,
              run.files(),
              withdrawn);
      publisher.publish(Event.of(RunFinished.class, submission.eventData().stating(fact, null)));
    }
  }

  private Optional<StudyHead> head(Submission submission) {
    return submission.lineage() == null ? Optional.empty() : studies.head(submission.name());
  }
}
