package org.rangecast.model.occurrence;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangecast.model.table.Cells;

/**
 * Reads a longitude or latitude: a number, or degrees with optional minutes, seconds and
 * hemisphere, such as {@code 25°26'03"S}, {@code W 49 16.5} or {@code -25:26:03}.
 */
public final class Degrees {
  private static final int LONGEST = 48;
  private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEWL])? *([-+−–])? *"
              + PART
              + "(?:(?: *[°º˚d:] *| +)"
              + PART
              + "(?:(?: *['′’‘´`m:] *| +)"
              + PART
              + ")?)?([°º˚'′’‘´`\"″”“ ]*)([NSEWL])?");

  private Degrees() {}

  /**
   * The angle in decimal degrees, or NaN if the text is none on this axis. The letter O is not
   * read, as it means west in Spanish and east in German; nor is a bare {@code 10,5} in a column of
   * decimal points.
   *
   * @param axis {@link Term#X} or {@link Term#Y}
   */
  public static double parse(String text, Term axis) {
    double plain = Cells.number(text);
    if (!Double.isNaN(plain) || text.isEmpty() || text.length() > LONGEST) {
      return plain;
    }
    Matcher angle = ANGLE.matcher(withCapitalHemisphere(text));
    if (!angle.matches() || (angle.group(1) != null && angle.group(7) != null)) {
      return Double.NaN;
    }
    String letter = angle.group(1) != null ? angle.group(1) : angle.group(7);
    boolean bare = letter == null && angle.group(4) == null && angle.group(6).isEmpty();
    boolean minus = angle.group(2) != null && !angle.group(2).equals("+");
    boolean southOrWest = "S".equals(letter) || "W".equals(letter);
    boolean fits =
        letter == null
            || ((axis == Term.X ? "EWL" : "NS").contains(letter) && (southOrWest || !minus));
    if (!fits || (bare && text.contains(","))) {
      return Double.NaN;
    }
    double degrees = unsigned(angle);
    return minus || southOrWest ? -degrees : degrees;
  }

  private static double unsigned(Matcher angle) {
    double degrees = 0;
    double unit = 1;
    for (int group = 3; group <= 5 && angle.group(group) != null; group++, unit *= 60) {
      double part = Double.parseDouble(angle.group(group).replace(',', '.'));
      boolean last = group == 5 || angle.group(group + 1) == null;
      if ((group > 3 && part > 60) || (!last && part != Math.rint(part))) {
        return Double.NaN;
      }
      degrees += part / unit;
    }
    return degrees;
  }

  /** After {@code 25d26m}, an s stands for seconds; otherwise it is the south. */
  private static String withCapitalHemisphere(String text) {
    String marked = text.contains("m") ? text.replaceFirst("(?<=\\d)s", "\"") : text;
    return marked.toUpperCase(Locale.ROOT).replace('D', 'd').replace('M', 'm');
  }
}
