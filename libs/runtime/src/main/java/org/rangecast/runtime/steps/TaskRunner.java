package org.rangecast.runtime.steps;

import java.util.List;
import org.rangecast.runtime.stage.TaskKind;

/** Gets the tasks of a fan-out done. */
public interface TaskRunner {
  /**
   * Either returns with every task's result kept, or arranges for that and throws.
   *
   * @param missing the tasks that have no result yet, each once
   */
  <T, R> void run(TaskKind<T, R> kind, List<T> missing);
}
