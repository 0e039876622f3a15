package org.rangecast.gateway.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers, places and lists as they are written in a sentence. */
final class Words {
  private static final List<String> COMPASS =
      List.of(
          "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

  private Words() {}

  /** Three significant digits, with thousands apart. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    return Math.abs(value) < 1000
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%,d", rounded.toBigInteger());
  }

  static String whole(long amount) {
    return String.format(Locale.ROOT, "%,d", amount);
  }

  static String score(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  static String count(long amount, String noun) {
    return whole(amount) + " " + noun + (amount == 1 ? "" : "s");
  }

  /** A whole percentage, which is 0% only for nothing at all. */
  static String percent(double value) {
    return value > 0 && value < 0.5 ? "under 1%" : whole(Math.round(value)) + "%";
  }

  static String place(double longitude, double latitude) {
    double x = Math.IEEEremainder(longitude, 360);
    return String.format(
        Locale.ROOT,
        "%.1f°%s, %.1f°%s",
        Math.abs(latitude),
        latitude < 0 ? "S" : "N",
        Math.abs(x),
        x < 0 ? "W" : "E");
  }

  /** The point of the compass nearest to a bearing in degrees from north. */
  static String direction(double bearing) {
    return COMPASS.get(Math.floorMod(Math.round(bearing / 45), COMPASS.size()));
  }

  /** A group's name such as {@code 2041-2060_ssp126} as {@code 2041–2060 under SSP1-2.6}. */
  static String group(String name) {
    return Stream.of(name.split("_"))
        .map(part -> part.replaceFirst("^(\\d{4})-(\\d{4})$", "$1–$2"))
        .map(part -> part.replaceFirst("^ssp(\\d)(\\d)(\\d)$", "under SSP$1-$2.$3"))
        .collect(Collectors.joining(" "));
  }

  static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The sentences that are not empty, as a paragraph. */
  static String sentences(Stream<String> sentences) {
    return sentences.filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
  }
}
