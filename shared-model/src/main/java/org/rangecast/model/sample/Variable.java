package org.rangecast.model.sample;

import java.util.List;

/**
 * A predictor. The values of a categorical one are numeric codes.
 *
 * @param labels for a category that was given as text, the text of the codes 0, 1, …; else empty
 */
public record Variable(String name, boolean categorical, List<String> labels) {
  public static Variable continuous(String name) {
    return new Variable(name, false, List.of());
  }

  public static Variable category(String name) {
    return new Variable(name, true, List.of());
  }
}
