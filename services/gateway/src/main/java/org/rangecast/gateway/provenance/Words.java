package org.rangecast.gateway.provenance;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts settings and figures into the words of a report. */
final class Words {
  private Words() {}

  /** A setting as a study would write it on one line; empty if it is missing. */
  static String of(JsonNode setting) {
    if (setting.isObject()) {
      return setting
          .propertyStream()
          .filter(one -> !one.getValue().isArray() || !one.getValue().isEmpty())
          .map(
              one ->
                  one.getKey()
                      + (one.getValue().isObject() && one.getValue().isEmpty()
                          ? ""
                          : ": " + nested(one.getValue())))
          .collect(Collectors.joining(", "));
    }
    if (setting.isArray()) {
      return setting
          .valueStream()
          .map(Words::of)
          .collect(Collectors.joining(setting.path(0).isObject() ? "; " : ", "));
    }
    return setting.isFloatingPointNumber() ? number(setting.asDouble()) : setting.asText("");
  }

  private static String nested(JsonNode setting) {
    return setting.isObject() || setting.size() > 1 ? "(" + of(setting) + ")" : of(setting);
  }

  /** To four significant digits. */
  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        : "undefined";
  }

  /** Those of the named scores that are defined. */
  static String scores(JsonNode holder, String... keys) {
    return Stream.of(keys)
        .filter(key -> holder.path(key).isNumber())
        .map(
            key ->
                key.replace("auc", "AUC")
                        .replace("tss", "TSS")
                        .replace("max_", "greatest ")
                        .replace("boyce", "Boyce index")
                    + " "
                    + of(holder.get(key)))
        .collect(Collectors.joining(", "));
  }

  static String or(String text, String otherwise) {
    return text.isEmpty() ? otherwise : text;
  }
}
