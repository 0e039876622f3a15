package org.rangecast.gateway.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageFailed;
import org.rangecast.model.event.StageName;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.Release;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;
import org.rangecast.model.study.Study;

/** A run that has not ended, built up from its events in any order and with any repeats. */
final class RunState {
  private final Submission submission;
  private final Study study;
  private final StageState reading = new StageState();
  private final Map<Species, SpeciesState> species = new HashMap<>();
  private final Set<Species> unannounced = new LinkedHashSet<>();
  private final Set<Species> changed = new LinkedHashSet<>();
  private @Nullable List<Species> roster;
  private boolean cancelled;
  private boolean closing;

  RunState(Submission submission, Study study) {
    this.submission = submission;
    this.study = study;
  }

  Submission submission() {
    return submission;
  }

  /** Changes a stage of a species or, with none, the reading of the study. */
  synchronized void change(@Nullable Species one, StageName stage, Consumer<StageState> change) {
    if (one == null) {
      change.accept(reading);
    } else {
      change.accept(stateOf(one).stage(stage));
      changed.add(one);
    }
  }

  synchronized void name(List<Species> all) {
    if (roster == null) {
      roster = List.copyOf(all);
      unannounced.addAll(all);
    }
  }

  synchronized void cancel() {
    cancelled = true;
  }

  /** The species that have ended, and are yet to be passed to {@link #announced}. */
  synchronized Map<Species, SpeciesRun> newlyEnded() {
    var ended = new HashMap<Species, SpeciesRun>();
    if (roster != null) {
      changed.removeIf(one -> !unannounced.contains(one) || !stateOf(one).status().ended());
      changed.forEach(one -> ended.put(one, stateOf(one).view(false)));
    }
    return ended;
  }

  synchronized void announced(Set<Species> told) {
    unannounced.removeAll(told);
  }

  /** True once, when nothing more is awaited. */
  synchronized boolean beginClosing() {
    boolean over = cancelled || reading.status() == Status.FAILED || (roster != null && unannounced.isEmpty());
    if (closing || !over) {
      return false;
    }
    closing = true;
    return true;
  }

  /** As it stands; or, given the time at which it finished, as it ends. */
  synchronized RunRecord view(@Nullable String finished) {
    var files = new TreeMap<String, OutputFile>();
    reading.outputs().files().forEach(file -> files.put(file.path(), file));
    var views = new ArrayList<SpeciesRun>();
    for (Species one : roster == null ? List.<Species>of() : roster) {
      SpeciesRun view = stateOf(one).view(finished != null);
      String folder = one.folder() + "/";
      view.files().stream().filter(file -> !file.path().startsWith(folder)).forEach(file -> files.putIfAbsent(file.path(), file));
      views.add(view.withFiles(view.files().stream().filter(file -> file.path().startsWith(folder)).toList()));
    }
    var inputs = new TreeMap<String, String>();
    study.allFiles().forEach((name, file) -> inputs.put(name, file.content().sha256()));
    StageFailed failure = reading.failure();
    return new RunRecord(
        submission.id(),
        submission.name(),
        finished != null ? outcome(views) : reading.status() == Status.WAITING ? Status.WAITING : Status.RUNNING,
        failure == null ? null : failure.problem().message(),
        failure == null ? null : failure.kind(),
        submission.submitted(),
        finished,
        closing && finished == null ? "writing the report" : reading.view().activity(),
        views,
        reading.outputs().warnings(),
        List.copyOf(files.values()),
        study.document(),
        Map.of("rangecast", Release.VERSION, "java", Runtime.version().toString()),
        inputs);
  }

  private Status outcome(List<SpeciesRun> views) {
    if (cancelled) {
      return Status.CANCELLED;
    }
    boolean failed = reading.failure() != null || views.stream().anyMatch(one -> one.status() != Status.DONE);
    return failed ? Status.FAILED : Status.DONE;
  }

  private SpeciesState stateOf(Species one) {
    return species.computeIfAbsent(one, any -> new SpeciesState(one, study.lastStage(one)));
  }
}
