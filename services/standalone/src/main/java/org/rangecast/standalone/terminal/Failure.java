package org.rangecast.standalone.terminal;

import org.jspecify.annotations.Nullable;

/** A command failed for a reason that its message explains, and that is not in the user's input. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Failure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
