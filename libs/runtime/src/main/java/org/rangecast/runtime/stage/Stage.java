package org.rangecast.runtime.stage;

import java.util.List;
import org.rangecast.model.event.StageName;

/**
 * What a service does with one event. The runtime may call it any number of times for the same
 * event, on any worker, so all costly work belongs in {@link Work#derive} or {@link Work#fanOut}.
 *
 * @param <I> the fact that it reads
 * @param <O> the fact that it announces
 */
public interface Stage<I, O> {
  StageName name();

  Class<I> input();

  /**
   * Handles one event.
   *
   * @throws org.rangecast.model.fault.InputFault to fail this species at once, with that message
   */
  O handle(I event, Work work);

  /** Every kind of task that it passes to {@link Work#fanOut}. */
  default List<TaskKind<?, ?>> tasks() {
    return List.of();
  }
}
