package org.rangecast.ingest.feeds;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.records.OccurrenceFiles;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.event.DatasetVersioned;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.RecordsReceived;
import org.rangecast.model.event.StageName;
import org.rangecast.model.event.StageProgressed;
import org.rangecast.model.event.StudyOpened;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.Delivery;
import org.rangecast.model.feed.Feed;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.feed.HeldRecord;
import org.rangecast.model.feed.RecordLines;
import org.rangecast.model.feed.StudyState;
import org.rangecast.model.run.RunIds;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.loop.Retries;

/**
 * One study, as the worker that owns its partition keeps it. For one thread. Every change is in the
 * store before it is announced or its event is committed; whoever loads the state announces its run
 * again, which is harmless.
 */
final class LiveStudy {
  /** A version could not be made, for a reason that will not pass by itself. */
  static final class VersionFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    VersionFault(RuntimeException cause) {
      super(cause);
    }
  }

  private final Keeping around;
  private final String name;
  private final int partition;
  private final String base;
  private final ArtifactRef studyRef;
  private final Study study;
  private final Gathering gathering;
  private final Schedule schedule;
  private final Instant loaded;
  private final List<Delivery> pending;
  private @Nullable String run;
  private Dataset dataset;
  private StudyState.Position position;
  private Instant firstPending;
  private Instant lastPending;
  private Instant nextProgress = Instant.MIN;
  private boolean hasPolled;
  private boolean unsaved;
  private boolean unannounced;

  LiveStudy(StudyState state, Keeping around, Instant now) {
    this.around = around;
    name = state.name();
    partition = state.partition();
    base = state.base();
    studyRef = state.study();
    study = around.artifacts().read(studyRef, Study.class);
    gathering = study.section("/live", Gathering.class);
    schedule = new Schedule(Feed.of(study), state.feeds());
    pending = new ArrayList<>(state.pending());
    run = state.run();
    dataset = state.dataset();
    position = state.position();
    loaded = now;
    firstPending = now;
    lastPending = now;
    unannounced = run != null;
  }

  /** The study as it was submitted, with the records of what went by its name before. */
  static LiveStudy opened(
      String name,
      StudyOpened event,
      @Nullable StudyState before,
      int partition,
      StudyState.Position position,
      Keeping around,
      Instant now) {
    Dataset dataset = before == null ? Dataset.EMPTY : before.dataset();
    List<FeedStatus> feeds = before == null ? List.of() : before.feeds();
    Integer used = event.datasetVersion();
    var live =
        new LiveStudy(
            new StudyState(
                name,
                partition,
                event.run(),
                event.study(),
                used == null ? null : event.run(),
                dataset,
                before == null ? List.of() : before.pending(),
                feeds,
                position),
            around,
            now);
    live.unsaved = true;
    live.unannounced = false;
    live.schedule.retryFailed();
    live.dropFeeds(feeds, now);
    if (used != null && used < dataset.version()) {
      live.nextRun(now);
    }
    return live;
  }

  /** A feed that the study no longer names takes its records with it. */
  private void dropFeeds(List<FeedStatus> before, Instant now) {
    List<String> named = schedule.statuses().stream().map(FeedStatus::name).toList();
    try (var space = around.artifacts().open()) {
      before.stream()
          .filter(feed -> !named.contains(feed.name()))
          .forEach(
              feed ->
                  add(new Delivery(feed.name(), RecordLines.put(space, none -> {}), 0, true), now));
    }
  }

  void receive(RecordsReceived batch, StudyState.Position at, Instant now) {
    if (!position.covers(at)) {
      position = at;
      add(new Delivery(HeldRecord.POSTED, batch.lines(), batch.records(), false), now);
    }
  }

  private void add(Delivery delivery, Instant now) {
    firstPending = pending.isEmpty() ? now : firstPending;
    lastPending = now;
    pending.add(delivery);
    unsaved = true;
  }

  /**
   * Does what is due.
   *
   * @param fence throws if this worker no longer owns the study
   * @param versioning whether a version may be made
   */
  void advance(Instant now, Runnable fence, boolean versioning) {
    for (Polls.Outcome outcome : schedule.collect()) {
      unsaved = true;
      Delivery delivery = outcome.delivery();
      if (delivery != null && (delivery.whole() || delivery.records() > 0)) {
        add(delivery, now);
      }
    }
    boolean awaited = run == null;
    // One that runs once polls each feed once, however long the others take.
    if (around.keepCurrent() || (awaited && !hasPolled)) {
      hasPolled = true;
      schedule.startDue(around.polls(), now, around.shortestInterval());
    }
    showProgress(now);
    boolean due =
        awaited
            ? hasWaitedEnough(now)
            : !pending.isEmpty() && gathering.isOver(firstPending, lastPending, now);
    if (due && versioning) {
      makeVersion(now, fence);
    }
    if (unsaved) {
      fence.run();
      around.studies().put(state());
      unsaved = false;
    }
    if (unannounced) {
      announce();
      unannounced = false;
    }
  }

  private boolean hasWaitedEnough(Instant now) {
    boolean others =
        !OccurrenceFiles.of(study).isEmpty()
            || dataset.records() > 0
            || pending.stream().anyMatch(one -> one.records() > 0);
    return schedule.isIdle()
        || (around.keepCurrent() && others && !now.isBefore(loaded.plus(around.firstWait())));
  }

  private void makeVersion(Instant now, Runnable fence) {
    int before = dataset.version();
    Dataset next;
    try (var space = around.artifacts().open()) {
      next =
          (pending.isEmpty() ? dataset : Versions.next(dataset, pending, space, now))
              .with(schedule.statuses());
    } catch (RuntimeException e) {
      throw Retries.isPassing(e) ? e : new VersionFault(e);
    }
    if (next.version() > before) {
      fence.run();
      around.studies().putVersion(name, next);
    }
    pending.clear();
    unsaved = true;
    if (run == null) {
      dataset = next;
      run = base;
      unannounced = true;
    } else if (next.version() > before) {
      dataset = next;
      nextRun(now);
    }
  }

  private void nextRun(Instant now) {
    run = RunIds.of(now, run, Objects.hash(name, base, dataset.version()));
    unannounced = true;
  }

  private void announce() {
    try (var space = around.artifacts().open()) {
      var fact = new DatasetVersioned(name, dataset.version(), space.putJson(dataset));
      around.publisher().publish(event(Objects.requireNonNull(run), fact));
    }
  }

  /** Shows the polls' progress in the study's state, and in the run that waits for them. */
  private void showProgress(Instant now) {
    if (now.isBefore(nextProgress)) {
      return;
    }
    nextProgress = now.plusSeconds(1);
    for (FeedStatus feed : schedule.progress()) {
      unsaved = true;
      if (run == null) {
        String activity = feed.name() + ": " + feed.polling();
        around
            .publisher()
            .offer(event(base, new StageProgressed(StageName.INGEST, activity, null, null)));
      }
    }
  }

  private Event event(String ofRun, Object fact) {
    return Event.of(
        fact.getClass(), new EventData(ofRun, studyRef, null, null, Json.MAPPER.valueToTree(fact)));
  }

  StudyState state() {
    return new StudyState(
        name,
        partition,
        base,
        studyRef,
        run,
        dataset,
        List.copyOf(pending),
        schedule.statuses(),
        position);
  }

  void stop() {
    schedule.cancel();
  }
}
