package org.rangecast.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The continuous Boyce index (Hirzel and others 2006) as modEvA computes it: the correlation
 * between a window's position and its share of the presences over its share of all rows. Both ends
 * of a window are closed. See {@link ContrastBoyce} for the variant that scores fitted models.
 *
 * @param index NaN with fewer than two windows or a constant ratio
 * @param windows those that hold a row
 */
public record Boyce(double index, List<Window> windows) {
  private static final int MOVING_WINDOWS = 100;
  private static final double DECIMALS = 1e10;

  /**
   * A range of predictions.
   *
   * @param predicted its share of the presences
   * @param expected its share of all rows
   */
  public record Window(
      double from, double to, int rows, double predicted, double expected, double ratio) {}

  /**
   * How to lay the windows and correlate them.
   *
   * @param width of the 100 moving windows; 0 for a tenth of the predictions' range
   * @param classes a number of equal adjoining classes to use instead; 0 for moving windows
   * @param dropRepeats whether to leave out a window whose ratio equals the next one's
   */
  public record Settings(double width, int classes, boolean dropRepeats, Correlation correlation) {
    public static final Settings DEFAULT = new Settings(0, 0, false, Correlation.SPEARMAN);
  }

  public static Boyce of(Predictions predictions, Settings settings) {
    List<Window> windows = windows(predictions, settings);
    List<Window> used =
        IntStream.range(0, windows.size())
            .filter(
                i ->
                    !settings.dropRepeats()
                        || i == windows.size() - 1
                        || windows.get(i).ratio() != windows.get(i + 1).ratio())
            .mapToObj(windows::get)
            .toList();
    double[] starts = used.stream().mapToDouble(Window::from).toArray();
    double[] ratios = used.stream().mapToDouble(Window::ratio).toArray();
    return new Boyce(settings.correlation().of(starts, ratios), windows);
  }

  private static List<Window> windows(Predictions predictions, Settings settings) {
    double low = predictions.lowest();
    double high = predictions.highest();
    double width = settings.width() > 0 ? settings.width() : (high - low) / 10;
    boolean moving = settings.classes() == 0;
    if (predictions.presenceCount() == 0 || low == high || (moving && width >= high - low)) {
      return List.of();
    }
    int count = moving ? MOVING_WINDOWS : settings.classes();
    List<Window> windows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double from =
          moving
              ? SortedValues.evenlySpaced(low, high - width, count, i)
              : SortedValues.evenlySpaced(low, high, count + 1, i);
      double end = moving ? from + width : SortedValues.evenlySpaced(low, high, count + 1, i + 1);
      double to = i == count - 1 ? high : end;
      int presences = within(predictions.presences, from, to);
      int rows = presences + within(predictions.absences, from, to);
      if (rows > 0) {
        double predicted = (double) presences / predictions.presenceCount();
        double expected = (double) rows / predictions.rows();
        double ratio = Math.rint(predicted / expected * DECIMALS) / DECIMALS;
        windows.add(new Window(from, to, rows, predicted, expected, ratio));
      }
    }
    return windows;
  }

  private static int within(double[] sorted, double from, double to) {
    return SortedValues.atMost(sorted, to) - SortedValues.below(sorted, from);
  }
}
