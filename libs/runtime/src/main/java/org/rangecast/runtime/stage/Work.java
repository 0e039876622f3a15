package org.rangecast.runtime.stage;

import java.util.List;
import java.util.function.Supplier;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.Species;
import org.rangecast.model.study.Study;

/** A stage's handling of one event. */
public interface Work extends Workspace {
  Study study();

  /** The species that the event is about. Ingest, which handles a whole study, has none. */
  Species species();

  /**
   * The kept result of a step for these inputs; it is computed only if there is none.
   *
   * @param inputs everything on which the result depends, and nothing else: artifact references,
   *     input files, records of settings, JSON trees, enums, numbers, text, and lists, maps and
   *     arrays of them
   */
  <R> R derive(Step<R> step, List<?> inputs, Supplier<R> compute);

  /**
   * The results of tasks, in their order. If some are missing, they are sent to the stage's workers
   * and this handling is abandoned by an exception that must not be caught. When the last is done,
   * {@link Stage#handle} is called again from the top and this call returns.
   */
  <T, R> List<R> fanOut(TaskKind<T, R> kind, List<T> tasks);

  /**
   * Adds a file to the results. Call it outside {@link #derive}, so that a rerun adds it too.
   *
   * @param path its place in the stage's folder, such as {@code present/suitability.tif}
   */
  void output(String path, ArtifactRef content);

  /**
   * Adds a file that belongs to no one species, in the stage's folder at the top of the results.
   */
  void studyOutput(String path, ArtifactRef content);

  /** Adds a warning to the report. Call it outside {@link #derive}, so that a rerun adds it too. */
  void warn(String warning);

  /** Sends one species of the study on its way once this handling has succeeded. For ingest. */
  void announce(Species species, Object fact);
}
