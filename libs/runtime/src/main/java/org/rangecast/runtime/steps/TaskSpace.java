package org.rangecast.runtime.steps;

import java.util.function.Consumer;
import org.rangecast.model.artifact.Json;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Workspace;
import org.rangecast.runtime.store.ArtifactSpace;
import org.rangecast.runtime.store.SharedArtifacts;

/** The workspace of a task, or of a stage. */
public class TaskSpace extends ArtifactSpace implements Workspace {
  private final Consumer<String> progress;

  public TaskSpace(SharedArtifacts artifacts, Consumer<String> progress) {
    super(artifacts);
    this.progress = progress;
  }

  @Override
  public final void progress(String activity) {
    progress.accept(activity);
  }

  /** Runs a task from its JSON, and keeps the result under a key, unless there is one already. */
  public final <T, R> void perform(
      TaskKind<T, R> kind, byte[] task, String key, KeptResults results) {
    if (!results.has(key)) {
      results.keep(key, kind.step(), kind.run().apply(Json.parse(task, kind.task()), this));
    }
  }
}
