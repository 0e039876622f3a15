package org.rangecast.runtime.events;

import java.util.List;

/** Sends events. */
public interface Publisher {
  /**
   * Returns once the broker has acknowledged all of them.
   *
   * @throws org.rangecast.model.fault.PassingFault if it has not
   */
  void publish(List<Event> events);

  /** Sends an event whose loss does no harm, without waiting. */
  void offer(Event event);

  default void publish(Event event) {
    publish(List.of(event));
  }
}
