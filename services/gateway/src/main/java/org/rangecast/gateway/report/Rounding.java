package org.rangecast.gateway.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.rangecast.model.artifact.Json;

/** Drops the digits that no figure can show, which are most of a full-precision file. */
final class Rounding {
  /** The greatest power of ten that a double holds exactly. */
  private static final int EXACT_POWER = 22;

  private Rounding() {}

  /** The value with so many significant digits, but never without any of its whole ones. */
  static double toDigits(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value;
    }
    int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
    if (decimals > EXACT_POWER) {
      return value;
    }
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }

  /** A compact copy of a JSON document with its fractions rounded. */
  static byte[] json(InputStream document, int digits) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (JsonParser in = Json.MAPPER.createParser(document);
        JsonGenerator out = Json.MAPPER.createGenerator(bytes)) {
      for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
        if (token == JsonToken.VALUE_NUMBER_FLOAT) {
          out.writeNumber(toDigits(in.getDoubleValue(), digits));
        } else {
          out.copyCurrentEvent(in);
        }
      }
    }
    return bytes.toByteArray();
  }
}
