package org.rangecast.model.fault;

/** A fault that is expected to pass, such as a store that does not answer. It is retried. */
public final class PassingFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public PassingFault(String message, Throwable cause) {
    super(message, cause);
  }
}
