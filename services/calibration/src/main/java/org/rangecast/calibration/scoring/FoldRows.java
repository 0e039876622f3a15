package org.rangecast.calibration.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Split;

/**
 * The rows on which one fold is scored.
 *
 * @param presences those left out
 * @param zeros the absences left out or, in a table without absences, the background left out
 * @param background the background left out, in a table that also has absences; else empty
 * @param trainingPresences those trained on, each as often as it was
 */
public record FoldRows(int[] presences, int[] zeros, int[] background, int[] trainingPresences) {

  /** Of each of the table's splits. */
  public static List<FoldRows> of(Samples table) {
    return table.splits().stream().map(split -> of(table, split)).toList();
  }

  static FoldRows of(Samples table, Split split) {
    List<SampleKind> kinds = table.kinds();
    SampleKind zeroKind = zeroKind(table);
    int[] test = split.testRows();
    return new FoldRows(
        ofKind(test, kinds, SampleKind.PRESENCE),
        leftOutOrAll(table, test, zeroKind),
        zeroKind == SampleKind.ABSENCE
            ? leftOutOrAll(table, test, SampleKind.BACKGROUND)
            : new int[0],
        ofKind(split.trainingRows(), kinds, SampleKind.PRESENCE));
  }

  /** What presences are scored against: absences if the table has any, else the background. */
  public static SampleKind zeroKind(Samples table) {
    return table.kinds().contains(SampleKind.ABSENCE) ? SampleKind.ABSENCE : SampleKind.BACKGROUND;
  }

  /** All four groups, one after another: the layout of a {@link FoldPredictions}' values. */
  public int[] all() {
    return Stream.of(presences, zeros, background, trainingPresences)
        .flatMapToInt(IntStream::of)
        .toArray();
  }

  /** The values at some rows. */
  public static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }

  /** A user's own folds may divide the presences alone. */
  private static int[] leftOutOrAll(Samples table, int[] test, SampleKind kind) {
    int[] leftOut = ofKind(test, table.kinds(), kind);
    return leftOut.length > 0 ? leftOut : table.rowsOf(kind);
  }

  private static int[] ofKind(int[] rows, List<SampleKind> kinds, SampleKind kind) {
    return Arrays.stream(rows).filter(row -> kinds.get(row) == kind).toArray();
  }
}
