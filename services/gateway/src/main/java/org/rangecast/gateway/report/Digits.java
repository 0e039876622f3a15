package org.rangecast.gateway.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.rangecast.model.artifact.Json;

/**
 * Cuts off the digits that no figure can show, which are most of a full-precision file. It works on
 * the text, as parsing and printing every number would be most of a report's cost.
 */
final class Digits {
  /** A longer whole number is an identifier, which a browser's double would spoil. */
  private static final int LONGEST_WHOLE_NUMBER = 15;

  private Digits() {}

  /** Whether text is a number as the outputs write one, such as -12, 0.5 or 1.0E-7. */
  static boolean isNumber(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = endOfDigits(text, start);
    if (point == start || (text.charAt(start) == '0' && point > start + 1)) {
      return false;
    }
    if (point == text.length()) {
      return point - start <= LONGEST_WHOLE_NUMBER;
    }
    int end = endOfDigits(text, point + 1);
    if (text.charAt(point) != '.' || end == point + 1) {
      return false;
    }
    int exponent = end + (text.startsWith("E-", end) ? 2 : 1);
    return end == text.length()
        || (text.charAt(end) == 'E'
            && exponent < text.length()
            && endOfDigits(text, exponent) == text.length());
  }

  /** A number with so many significant digits, and never without its first decimal. */
  static String shorten(String number, int digits) {
    int point = number.indexOf('.');
    int end = endOfDigits(number, point + 1);
    if (point < 0 || (end < number.length() && !number.startsWith("E-", end))) {
      return number;
    }
    int first = 0;
    while (first < end && (number.charAt(first) < '1' || number.charAt(first) > '9')) {
      first++;
    }
    int cut = Math.max(point + 2, first + digits + (first < point ? 1 : 0));
    return cut >= end ? number : number.substring(0, cut) + number.substring(end);
  }

  /** A compact copy of a JSON document with its fractions shortened. */
  static byte[] json(InputStream document, int digits) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (JsonParser in = Json.MAPPER.createParser(document);
        JsonGenerator out = Json.MAPPER.createGenerator(bytes)) {
      for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
        if (token == JsonToken.VALUE_NUMBER_FLOAT) {
          out.writeNumber(shorten(in.getText(), digits));
        } else {
          out.copyCurrentEvent(in);
        }
      }
    }
    return bytes.toByteArray();
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
