package org.rangecast.ingest.records;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangecast.model.table.Cells;

/** Brings the spellings of one species' name together. */
public final class SpeciesNames {
  private static final int LONGEST_NAME = 300;
  private static final String PARTICLE = "(?:de|del|den|der|da|du|van|von|la|le|ex) ";
  private static final String EPITHET = " (?!" + PARTICLE + ")[a-z][a-zë-]+(?= |$)";

  /** A name of two or three words, then what can only be authors: a capital with more after it. */
  private static final Pattern WITH_AUTHORS =
      Pattern.compile(
          "([A-Z][a-zë]+(?: [×x])?%1$s(?:%1$s)?) (?:\\(|d'|%2$s|\\p{Lu}[\\p{Ll}.']).*"
              .formatted(EPITHET, PARTICLE));

  private static final Pattern RANK = Pattern.compile(" (?:subsp|ssp|var|f)\\." + EPITHET);

  private SpeciesNames() {}

  /** The name with single spaces and composed accents; empty if the cell holds none. */
  public static String tidy(String cell) {
    return Cells.missing(cell)
        ? ""
        : Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " ").strip();
  }

  /**
   * A provider's scientific name without its authors and with a capital: {@code Araucaria
   * angustifolia (Bertol.) Kuntze} becomes {@code Araucaria angustifolia}. Lower ranks are kept.
   */
  public static String withoutAuthors(String cell) {
    String name = tidy(cell);
    if (name.length() > LONGEST_NAME || !name.contains(" ")) {
      return name;
    }
    name = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    Matcher authored = WITH_AUTHORS.matcher(name);
    String canonical = authored.matches() ? authored.group(1) : name;
    Matcher rank = RANK.matcher(name);
    if (!rank.find()) {
      return canonical;
    }
    return canonical.substring(0, Math.min(canonical.length(), rank.start())) + rank.group();
  }
}
