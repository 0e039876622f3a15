package org.rangecast.gateway.maps;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.rangecast.model.artifact.Json;

/** A map image as the browser reads it. */
record Decoded(MapImage.Header header, double[] values) {
  static Decoded of(byte[] encoded) {
    ByteBuffer in = ByteBuffer.wrap(encoded).order(ByteOrder.LITTLE_ENDIAN);
    byte[] json = new byte[in.getInt()];
    in.get(json);
    var header = Json.parse(json, MapImage.Header.class);
    double[] values = new double[header.width() * header.height()];
    Arrays.setAll(
        values,
        i -> {
          int level = Short.toUnsignedInt(in.getShort());
          return level == 0 ? Double.NaN : header.min() + (level - 1) * header.step();
        });
    return new Decoded(header, values);
  }

  double at(double longitude, double latitude) {
    double across = (longitude - header.west()) / (header.east() - header.west());
    double down = (header.north() - latitude) / (header.north() - header.south());
    return values[
        ((int) (down * header.height())) * header.width() + (int) (across * header.width())];
  }
}
