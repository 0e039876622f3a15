package org.rangecast.cleaning.words;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.table.Cells;

/**
 * Regular expressions that are looked for anywhere in a text. Case is ignored, except in a pattern
 * that holds a capital. RE2 matches in linear time, so no pattern of a user's can stall a worker.
 */
final class Patterns {
  private static final char FIRST_COMBINING_MARK = 0x300;
  private static final String SPECIAL = "\\.[]{}()*+?^$|";

  /**
   * One pattern.
   *
   * @param start the plain text with which every match starts; looking for it is far quicker
   * @param whole null if that text is all there is
   */
  private record Entry(String start, boolean exactCase, @Nullable Pattern whole) {
    boolean foundIn(String text, String lowerCase) {
      String searched = exactCase ? text : lowerCase;
      return searched.contains(start) && (whole == null || whole.matcher(searched).find());
    }
  }

  private final List<Entry> entries;

  /**
   * Compiles the patterns that are not empty.
   *
   * @throws IllegalArgumentException with a sentence for the user, if one is not valid
   */
  Patterns(List<String> first, List<String> more) {
    entries =
        Stream.concat(first.stream(), more.stream())
            .filter(p -> !p.isEmpty())
            .map(Patterns::compile)
            .toList();
  }

  /** Whether any pattern is found in any of a record's cells that has a value. */
  boolean foundIn(String[] cells, int[] columns) {
    for (int column : columns) {
      if (!Cells.missing(cells[column])) {
        String text = composed(cells[column]);
        String lowerCase = text.toLowerCase(Locale.ROOT);
        for (Entry entry : entries) {
          if (entry.foundIn(text, lowerCase)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Refuses patterns that are not valid, as the constructor does. */
  static void check(List<String> patterns) {
    patterns.forEach(Patterns::compile);
  }

  /** Some systems save an accent apart from its letter. */
  private static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private static Entry compile(String written) {
    String pattern = composed(written);
    boolean exactCase =
        pattern.replaceAll("\\\\[pP]\\{\\w+}|\\\\.", "").chars().anyMatch(Character::isUpperCase);
    String start = plainStart(pattern);
    try {
      return new Entry(start, exactCase, start.equals(pattern) ? null : Pattern.compile(pattern));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          Cells.quote(pattern) + " is not a regular expression of RE2: " + e.getDescription() + ".",
          e);
    }
  }

  private static String plainStart(String pattern) {
    if (pattern.contains("|")) {
      return "";
    }
    int from = pattern.startsWith("\\b") ? 2 : 0;
    int to = from;
    while (to < pattern.length() && SPECIAL.indexOf(pattern.charAt(to)) < 0) {
      to++;
    }
    boolean optional = to > from && to < pattern.length() && "?*{".indexOf(pattern.charAt(to)) >= 0;
    return pattern.substring(from, optional ? pattern.offsetByCodePoints(to, -1) : to);
  }
}
