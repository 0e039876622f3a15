package org.rangecast.model.fault;

import org.jspecify.annotations.Nullable;

/** A fault in the user's study or data. Trying again cannot help, so it is reported at once. */
public final class InputFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;
  private final @Nullable String pointer;

  public InputFault(Problem problem) {
    this(problem, null);
  }

  /** A fault in a study, at a JSON pointer. */
  public InputFault(Problem problem, @Nullable String pointer) {
    super(problem.message());
    this.problem = problem;
    this.pointer = pointer;
  }

  public InputFault(@Nullable String file, @Nullable String place, String cause, String remedy) {
    this(new Problem(file, place, cause, remedy));
  }

  /** A fault that lies in no single file, such as a species with too few records. */
  public InputFault(String cause, String remedy) {
    this(null, null, cause, remedy);
  }

  /** The JSON pointer of the study's setting that is at fault, if one is. */
  public @Nullable String pointer() {
    return pointer;
  }

  public Problem problem() {
    return problem;
  }
}
