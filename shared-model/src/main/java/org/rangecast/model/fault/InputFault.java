package org.rangecast.model.fault;

import org.jspecify.annotations.Nullable;

/** A fault in the user's study or data. Trying again cannot help, so it is reported at once. */
public final class InputFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  public InputFault(Problem problem) {
    super(problem.message());
    this.problem = problem;
  }

  public InputFault(@Nullable String file, @Nullable String place, String cause, String remedy) {
    this(new Problem(file, place, cause, remedy));
  }

  /** A fault that lies in no single file, such as a species with too few records. */
  public InputFault(String cause, String remedy) {
    this(null, null, cause, remedy);
  }

  public Problem problem() {
    return problem;
  }
}
