package org.rangecast.gateway.runs;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageFailed;
import org.rangecast.model.event.StageName;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.StageRun;
import org.rangecast.model.run.Status;

/** One species of a run. Its stages' events come on different topics, and so in any order. */
final class SpeciesState {
  private final Species species;
  private final StageName last;
  private final Map<StageName, StageState> stages = new EnumMap<>(StageName.class);
  private final Map<String, OutputFile> addedFiles = new TreeMap<>();
  private final Set<String> addedWarnings = new LinkedHashSet<>();

  SpeciesState(Species species, StageName last) {
    this.species = species;
    this.last = last;
  }

  StageState stage(StageName name) {
    return stages.computeIfAbsent(name, any -> new StageState());
  }

  /** It ends only once every stage before the last, or before the failed one, has been heard. */
  Status status() {
    for (StageName name : owed()) {
      Status status = stage(name).status();
      if (status != Status.DONE) {
        return status == Status.FAILED ? Status.FAILED : Status.RUNNING;
      }
    }
    return Status.DONE;
  }

  void add(List<OutputFile> files, List<String> warnings) {
    files.forEach(file -> addedFiles.put(file.path(), file));
    addedWarnings.addAll(warnings);
  }

  /** As it stands; what is unfinished is shown as cancelled if the run has ended. */
  SpeciesRun view(boolean runEnded) {
    SpeciesRun made = stagesView(runEnded);
    return new SpeciesRun(
        made.name(),
        made.folder(),
        made.status(),
        made.error(),
        made.stages(),
        Stream.concat(made.warnings().stream(), addedWarnings.stream()).toList(),
        Stream.concat(made.files().stream(), addedFiles.values().stream()).toList());
  }

  /** The same, without what the gateway has added. */
  SpeciesRun stagesView(boolean runEnded) {
    Status status = status();
    var views = new EnumMap<StageName, StageRun>(StageName.class);
    var files = new ArrayList<OutputFile>();
    var warnings = new LinkedHashSet<String>();
    String error = null;
    for (StageName name : owed()) {
      StageState stage = stage(name);
      boolean neverEnds = error != null || (runEnded && !stage.status().ended());
      if (neverEnds) {
        views.put(name, new StageRun(Status.CANCELLED, 0, false, null, null, null));
        continue;
      }
      views.put(name, stage.view());
      files.addAll(stage.outputs().files());
      warnings.addAll(stage.outputs().warnings());
      StageFailed failure = stage.failure();
      error = failure == null ? null : failure.problem().message();
    }
    return new SpeciesRun(
        species.name(),
        species.folder(),
        runEnded && !status.ended() ? Status.CANCELLED : status,
        error,
        views,
        List.copyOf(warnings),
        files);
  }

  private List<StageName> owed() {
    return List.copyOf(EnumSet.range(StageName.INGEST, last));
  }
}
