package org.rangecast.standalone.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.model.fault.InputFault;

/** An observation and a prediction for each row. */
record ScoredRows(boolean[] present, double[] predicted) {
  /** From observations that are 1 or 0. */
  static ScoredRows of(double[] observed, double[] predicted) {
    boolean[] present = new boolean[observed.length];
    for (int row = 0; row < present.length; row++) {
      present[row] = observed[row] == 1;
    }
    return new ScoredRows(present, predicted);
  }

  /** Rows of both classes with predictions from 0 to 1, stretched to that range if asked. */
  ScoredRows checked(String file, boolean rescale, List<String> notes) {
    long presences = IntStream.range(0, present.length).filter(row -> present[row]).count();
    if (presences == 0 || presences == present.length) {
      throw new InputFault(
          file,
          null,
          present.length == 0
              ? "No row has both an observation and a prediction."
              : "There is no %s with a prediction, and nothing can be scored without both."
                  .formatted(presences == 0 ? "presence (1)" : "absence (0)"),
          "Give presences and absences or background, or presences and a map with --raster.");
    }
    var range = Arrays.stream(predicted).summaryStatistics();
    double least = range.getMin();
    double span = range.getMax() - least;
    String extremes = (float) least + " to " + (float) range.getMax();
    if (rescale) {
      notes.add("Predictions from " + extremes + " were stretched to run from 0 to 1.");
      return new ScoredRows(
          present,
          Arrays.stream(predicted).map(p -> span == 0 ? 0.5 : (p - least) / span).toArray());
    }
    if (least < 0 || range.getMax() > 1) {
      throw new InputFault(
          file,
          null,
          "The predictions run from " + extremes + ", but must lie between 0 and 1.",
          "Convert them, or add --rescale, which leaves AUC and the Boyce index as they are.");
    }
    return this;
  }
}
