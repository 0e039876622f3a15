package org.rangecast.calibration.algorithm;

/**
 * These rows and parameters give no model, and trying again cannot help. It fails one candidate;
 * the message is a sentence for the user.
 */
public final class FitFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why there is no model. */
  public enum Reason {
    NOT_CONVERGED,
    TOO_FEW_ROWS,
    TOO_LARGE,
    UNSUITABLE_VALUES
  }

  private final Reason reason;

  public FitFailure(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
