package org.rangecast.standalone.terminal;

/** What is known of the terminal. */
public final class Terminal {
  private Terminal() {}

  /** The width of standard error's terminal, which the launcher passes; 0 if it is none. */
  public static int columns() {
    return Integer.getInteger("rangecast.columns", 0);
  }

  /** Users' text without the control characters that would command a terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
