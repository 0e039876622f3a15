package org.rangecast.gateway.runs;

/** A run or a file that does not exist. */
public final class NotFound extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NotFound(String message) {
    super(message);
  }
}
