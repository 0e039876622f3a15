package org.rangecast.model.fault;

import org.jspecify.annotations.Nullable;

/**
 * What is wrong, where, and what to do about it.
 *
 * @param file the file as the user named it, if the fault lies in one
 * @param place where in it, such as {@code line 12, column longitude}
 * @param cause a sentence that says what is wrong
 * @param remedy a sentence that says what to do
 */
public record Problem(@Nullable String file, @Nullable String place, String cause, String remedy) {
  /** The whole problem on one line. */
  public String message() {
    String where = file == null ? place : place == null ? file : file + ", " + place;
    return (where == null ? "" : where + ": ") + cause + " " + remedy;
  }
}
