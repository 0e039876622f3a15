package org.rangecast.geo.raster.cog;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.rangecast.geo.raster.CellType;
import org.rangecast.model.grid.Grid;

/** A tile as it stands in a map: padded to full size, each cell's bands together, and deflated. */
final class TileCompression {
  private TileCompression() {}

  static byte[] encode(Levels levels, TileId id, double[][] bands) {
    CellType type = levels.type();
    int width = levels.width(id);
    int step = type.bytes() * bands.length;
    ByteBuffer raw = rawTile(levels);
    for (int band = 0; band < bands.length; band++) {
      for (int row = 0; row < levels.height(id); row++) {
        put(
            type,
            bands[band],
            row * width,
            width,
            raw,
            row * Grid.TILE * step + band * type.bytes(),
            step);
      }
    }
    var deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(raw.array());
      deflater.finish();
      byte[] out = new byte[raw.capacity() / 16];
      int length = deflater.deflate(out);
      while (!deflater.finished()) {
        out = Arrays.copyOf(out, out.length * 4);
        length += deflater.deflate(out, length, out.length - length);
      }
      return Arrays.copyOf(out, length);
    } finally {
      deflater.end();
    }
  }

  static double[][] decode(Levels levels, TileId id, byte[] compressed) {
    ByteBuffer raw = rawTile(levels);
    var inflater = new Inflater();
    try {
      inflater.setInput(compressed);
      if (inflater.inflate(raw.array()) < raw.capacity()) {
        throw new DataFormatException("too few bytes");
      }
    } catch (DataFormatException e) {
      throw new IllegalStateException("A stored tile of a map is damaged", e);
    } finally {
      inflater.end();
    }
    CellType type = levels.type();
    int width = levels.width(id);
    int step = type.bytes() * levels.bands();
    double[][] bands = new double[levels.bands()][width * levels.height(id)];
    for (int band = 0; band < bands.length; band++) {
      for (int row = 0; row < levels.height(id); row++) {
        int at = row * Grid.TILE * step + band * type.bytes();
        for (int column = 0; column < width; column++) {
          bands[band][row * width + column] = get(type, raw, at + column * step);
        }
      }
    }
    return bands;
  }

  private static ByteBuffer rawTile(Levels levels) {
    return ByteBuffer.allocate(Grid.TILE * Grid.TILE * levels.bands() * levels.type().bytes())
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void put(
      CellType type, double[] values, int from, int count, ByteBuffer raw, int at, int step) {
    if (type == CellType.FLOAT32) {
      for (int i = 0; i < count; i++) {
        raw.putInt(at + i * step, Float.floatToIntBits((float) values[from + i]));
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      double value = Double.isNaN(values[from + i]) ? type.noData() : values[from + i];
      switch (type) {
        case BYTE -> raw.put(at + i * step, (byte) value);
        case UINT16 -> raw.putChar(at + i * step, (char) value);
        case INT32 -> raw.putInt(at + i * step, (int) value);
        default -> raw.putDouble(at + i * step, value);
      }
    }
  }

  private static double get(CellType type, ByteBuffer raw, int at) {
    double value =
        switch (type) {
          case BYTE -> Byte.toUnsignedInt(raw.get(at));
          case UINT16 -> raw.getChar(at);
          case INT32 -> raw.getInt(at);
          case FLOAT32 -> raw.getFloat(at);
          case FLOAT64 -> raw.getDouble(at);
        };
    return value == type.noData() ? Double.NaN : value;
  }
}
