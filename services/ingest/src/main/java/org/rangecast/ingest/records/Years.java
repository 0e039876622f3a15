package org.rangecast.ingest.records;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangecast.model.table.Cells;

/** Finds a record's year. Only the year is needed, so the order of day and month never matters. */
public final class Years {
  private static final Pattern FOUR_DIGITS =
      Pattern.compile("(?<!\\d)(1[5-9]\\d\\d|2[01]\\d\\d)(?:[01]\\d[0-3]\\d)?(?!\\d)");
  private static final Pattern SERIAL = Pattern.compile("[1-6]\\d{4}(\\.\\d+)?");
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

  private Years() {}

  /** The year in a cell meant for years, which may hold a date; NaN for none, 0 or 9999. */
  public static double ofYear(String text) {
    double number = Cells.number(text);
    if (number == 0 || number == 9999) {
      return Double.NaN;
    }
    return Math.abs(number) < 9999 ? number : ofDate(text);
  }

  /**
   * The first year written with four digits in a date or a span of dates, or that of a
   * spreadsheet's day number. NaN if there is none: two digits leave the century open.
   */
  public static double ofDate(String text) {
    if (text.isEmpty()) {
      return Double.NaN;
    } else if (SERIAL.matcher(text).matches()) {
      return SPREADSHEET_EPOCH.plusDays((long) Double.parseDouble(text)).getYear();
    }
    Matcher year = FOUR_DIGITS.matcher(text);
    return year.find() ? Integer.parseInt(year.group(1)) : Double.NaN;
  }
}
