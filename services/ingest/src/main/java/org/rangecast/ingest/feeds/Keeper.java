package org.rangecast.ingest.feeds;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.event.DatasetVersioned;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.RecordsReceived;
import org.rangecast.model.event.StudyOpened;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.Feed;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.feed.StudyState;
import org.rangecast.model.run.RunIds;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.MalformedEvent;

/** The live studies whose partitions this worker owns. For one thread. */
final class Keeper {
  private static final Logger LOG = Logger.getLogger(Keeper.class);
  private static final Duration AFTER_FAULT = Duration.ofMinutes(1);

  private final Keeping around;
  private final Map<String, LiveStudy> studies = new HashMap<>();
  private final Map<String, Instant> resting = new HashMap<>();

  Keeper(Keeping around) {
    this.around = around;
  }

  /** Takes up the studies of these partitions where their last owner left them. */
  void assume(Set<Integer> partitions, Instant now) {
    if (around.keepCurrent() && !partitions.isEmpty()) {
      around.studies().states().stream()
          .filter(state -> partitions.contains(state.partition()))
          .forEach(
              state ->
                  studies.computeIfAbsent(state.name(), name -> new LiveStudy(state, around, now)));
    }
  }

  void release(Predicate<Integer> partitions) {
    List<StudyState> lost =
        studies.values().stream()
            .map(LiveStudy::state)
            .filter(state -> partitions.test(state.partition()))
            .toList();
    lost.forEach(state -> Objects.requireNonNull(studies.remove(state.name())).stop());
  }

  /** Takes one of Rangecast's own events. It is safe once {@link #advance} has returned. */
  void take(Event event, int partition, StudyState.Position position, Instant now) {
    String name = event.key();
    if (event.states(StudyOpened.class)) {
      open(name, Json.parse(event.data(), StudyOpened.class), partition, position, now);
    } else if (event.states(RecordsReceived.class)) {
      var batch = Json.parse(event.data(), RecordsReceived.class);
      if (!around.artifacts().store().exists(ArtifactRef.of(batch.lines().sha256(), 0).key())) {
        throw new MalformedEvent("The batch that the event names is not in the store", null);
      }
      on(name, partition, now).receive(batch, position, now);
    }
  }

  private void open(
      String name, StudyOpened event, int partition, StudyState.Position position, Instant now) {
    // A forged id must fail here, where it makes a dead letter, and never reach the store.
    var unused = RunIds.timeOf(event.run());
    LiveStudy known = studies.get(name);
    StudyState before = known == null ? around.studies().state(name).orElse(null) : known.state();
    if (before != null && before.base().equals(event.run())) {
      return;
    }
    if (before != null && before.base().compareTo(event.run()) > 0) {
      if (event.datasetVersion() == null) {
        startWithWhatThereIs(name, event.run(), event.study(), before.dataset());
      }
      return;
    }
    LiveStudy fresh = LiveStudy.opened(name, event, before, partition, position, around, now);
    if (known != null) {
      known.stop();
    }
    if (before != null && before.run() == null) {
      startWithWhatThereIs(name, before.base(), before.study(), before.dataset());
    }
    studies.put(name, fresh);
  }

  /** A run that a later submission has overtaken waits for its feeds no longer. */
  private void startWithWhatThereIs(String name, String run, ArtifactRef study, Dataset dataset) {
    List<FeedStatus> feeds =
        new Schedule(Feed.of(around.artifacts().read(study, Study.class)), dataset.feeds())
            .statuses();
    try (var space = around.artifacts().open()) {
      var fact = new DatasetVersioned(name, dataset.version(), space.putJson(dataset.with(feeds)));
      around
          .publisher()
          .publish(
              Event.of(
                  DatasetVersioned.class,
                  new EventData(run, study, null, null, Json.MAPPER.valueToTree(fact))));
    }
  }

  /** The study, which moves to this partition if the topic has been given more. */
  private LiveStudy on(String name, int partition, Instant now) {
    LiveStudy known = studies.get(name);
    if (known != null) {
      return known;
    }
    StudyState old =
        around
            .studies()
            .state(name)
            .orElseThrow(() -> new MalformedEvent("There is no study called " + name, null));
    var moved =
        new LiveStudy(
            new StudyState(
                name,
                partition,
                old.base(),
                old.study(),
                old.run(),
                old.dataset(),
                old.pending(),
                old.feeds(),
                old.position()),
            around,
            now);
    studies.put(name, moved);
    return moved;
  }

  /** Does what is due for each study. One whose version cannot be made holds up no other. */
  void advance(Instant now, Runnable fence) {
    studies.forEach(
        (name, study) -> {
          try {
            study.advance(now, fence, !now.isBefore(resting.getOrDefault(name, now)));
          } catch (LiveStudy.VersionFault e) {
            LOG.errorf(
                e.getCause(),
                "The next version of %s could not be made; its records are kept",
                name);
            resting.put(name, now.plus(AFTER_FAULT));
            study.advance(now, fence, false);
          }
        });
  }
}
