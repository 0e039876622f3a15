package org.rangecast.ingest.layers;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The many spellings of a layer's name, above all those of the 19 bioclimatic variables. */
final class LayerNames {
  private static final String NUMBER = "(0?[1-9]|1\\d)";
  private static final Pattern BARE = Pattern.compile("(?i)bio[_. -]?" + NUMBER);
  private static final Pattern CHELSA_1 =
      Pattern.compile("(?i)CHELSA_bio10_" + NUMBER + "(?:_land)?");
  private static final Pattern CHELSA_1_FUTURE =
      Pattern.compile("(?i)CHELSA_bio_mon_.*\\.nc_" + NUMBER + "_.*");
  private static final Pattern WORLDCLIM_1 =
      Pattern.compile("(?i)[a-z]{2}(?:(?:lgm|mid)bi|(?:26|45|60|85)bi[57]0)" + NUMBER);
  private static final Pattern WORLDCLIM_BAND =
      Pattern.compile("(?i)(?:wc2[._].*_bioc_.*|wc2)_" + NUMBER);
  private static final Pattern WITHIN =
      Pattern.compile("(?i)(?:.*[^a-z])?bio[_. -]?" + NUMBER + "(?:[^a-z0-9].*)?");
  private static final Pattern PROVIDED = Pattern.compile("(?i)(wc2[._]|CHELSA_).*");
  private static final Pattern WORLDCLIM_OTHER =
      Pattern.compile("(?i)wc2\\.\\d_[\\d.]+[ms]_([a-z]+(?:_\\d\\d)?)");
  private static final Pattern CHELSA_OTHER =
      Pattern.compile("(?i)CHELSA_(.+?)_\\d{4}-\\d{4}_(?:.+_ssp\\d+_)?V\\.?2\\.1");

  private LayerNames() {}

  /** What two spellings of one name share: {@code BIO01}, {@code bio1} and {@code bio_1} match. */
  static String key(String name) {
    return group(BARE, name)
        .map(LayerNames::bioclimatic)
        .orElse(name)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s._-]+", "_");
  }

  /** The short name in a name that WorldClim or CHELSA gave; any other name as it is. */
  static String shorten(String name) {
    return Stream.of(CHELSA_1, CHELSA_1_FUTURE, WORLDCLIM_1, WORLDCLIM_BAND)
        .flatMap(pattern -> group(pattern, name).stream())
        .findFirst()
        .map(LayerNames::bioclimatic)
        .or(() -> PROVIDED.matcher(name).matches() ? mentioned(name) : Optional.empty())
        .or(() -> group(WORLDCLIM_OTHER, name))
        .or(() -> group(CHELSA_OTHER, name))
        .orElse(name);
  }

  /** The bioclimatic variable that a longer name such as {@code brazil_bio12_2050} mentions. */
  static Optional<String> mentioned(String name) {
    return group(WITHIN, name).map(LayerNames::bioclimatic);
  }

  /** Whether it is padded as in {@code bio01}, the style that is rewritten to {@code bio_1}. */
  static boolean padded(String name) {
    return group(BARE, name).filter(number -> number.startsWith("0")).isPresent();
  }

  static String unpadded(String name) {
    return group(BARE, name).map(LayerNames::bioclimatic).orElse(name);
  }

  /** Whether a program made the name up, as with {@code Band 1} or {@code lyr.2}. */
  static boolean meaningless(String name) {
    return name.matches("(?i)(band|layer|lyr)[_. ]?\\d*");
  }

  private static String bioclimatic(String number) {
    return "bio_" + Integer.parseInt(number);
  }

  private static Optional<String> group(Pattern pattern, String text) {
    Matcher match = pattern.matcher(text);
    return match.matches() ? Optional.of(match.group(1)) : Optional.empty();
  }
}
