package org.rangecast.cleaning.gazetteer;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rangecast.model.table.ColumnNames;

/** Turns a country's two-letter code, three-letter code or name into its ISO 3166 alpha-3 code. */
public final class CountryCodes {
  /** Territories with a code of their own that the bundled map draws as part of another country. */
  private static final Map<String, String> DRAWN_WITH =
      Map.ofEntries(
          Map.entry("GUF", "FRA"),
          Map.entry("GLP", "FRA"),
          Map.entry("MTQ", "FRA"),
          Map.entry("MYT", "FRA"),
          Map.entry("REU", "FRA"),
          Map.entry("SJM", "NOR"),
          Map.entry("BVT", "NOR"),
          Map.entry("BES", "NLD"),
          Map.entry("CCK", "AUS"),
          Map.entry("CXR", "AUS"),
          Map.entry("TKL", "NZL"));

  private static final Map<String, String> CODES = load();

  private CountryCodes() {}

  /** The code of a known country. Kosovo, which has none in ISO 3166, is {@code XKX}. */
  public static Optional<String> of(String codeOrName) {
    return Optional.ofNullable(CODES.get(ColumnNames.fold(codeOrName)));
  }

  /** As {@link #of}, but any other three letters are taken for a code that the user's map has. */
  public static Optional<String> orOwn(String codeOrName) {
    return of(codeOrName)
        .or(
            () ->
                Optional.of(codeOrName.toUpperCase(Locale.ROOT))
                    .filter(code -> code.matches("[A-Z]{3}")));
  }

  /** The country whose outline stands in for a territory that has none. */
  public static Optional<String> drawnWith(String code) {
    return Optional.ofNullable(DRAWN_WITH.get(code));
  }

  private static Map<String, String> load() {
    Map<String, String> codes = new HashMap<>();
    Bundled.rows("country-names")
        .forEach(row -> codes.putIfAbsent(ColumnNames.fold(row.get(1)), row.get(0)));
    codes.remove("");
    return codes;
  }
}
