package org.rangecast.runtime.events;

import org.jspecify.annotations.Nullable;

/** A Kafka record that cannot be understood, and so belongs to no run. */
public final class MalformedEvent extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MalformedEvent(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
