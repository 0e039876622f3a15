package org.rangecast.standalone.terminal;

/** What the process tells its caller. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int WRONG_INPUT = 2;

  private ExitStatus() {}
}
