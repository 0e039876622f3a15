package org.rangecast.geo.raster.cog;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.format.Predictor;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.Windows;

/**
 * A tile as it stands in a map: padded to full size with no data, each cell's bands together,
 * floats through TIFF's floating-point predictor, and deflated.
 */
final class TileCompression {
  /** The tile without data, for each kind of one-cell map. Most of a map is often sea. */
  private static final Map<Levels, byte[]> EMPTY = new ConcurrentHashMap<>();

  private TileCompression() {}

  static int predictorFor(CellType type) {
    return type.whole() ? Predictor.NONE : Predictor.FLOATING_POINT;
  }

  static boolean isEmpty(double[][] bands, int cells) {
    for (double[] band : bands) {
      for (int i = 0; i < cells; i++) {
        if (!Double.isNaN(band[i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** The tile without data. The array is shared. */
  static byte[] empty(Levels levels) {
    return EMPTY.computeIfAbsent(
        new Levels(1, 1, levels.bands(), levels.type()),
        cell -> encode(cell, new TileId(0, 0, 0), Windows.missing(cell.bands(), 1)));
  }

  static byte[] encode(Levels levels, TileId id, double[][] bands) {
    CellType type = levels.type();
    int width = levels.width(id);
    int rowBytes = Grid.TILE * bands.length * type.bytes();
    Predictor predictor = predictor(levels);
    byte[] raw = new byte[Grid.TILE * rowBytes];
    double[] line = new double[Grid.TILE * bands.length];
    Arrays.fill(line, Double.NaN);
    for (int row = 0; row < Grid.TILE; row++) {
      if (row == levels.height(id)) {
        Arrays.fill(line, Double.NaN);
      } else if (row < levels.height(id)) {
        interleave(bands, row * width, width, line);
      }
      put(type, line, ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN), row * rowBytes);
      if (!type.whole()) {
        predictor.spreadBytes(raw, row * rowBytes, rowBytes);
      }
    }
    return RasterDeflater.compress(raw, type.whole() ? rowBytes / Grid.TILE : 1, rowBytes);
  }

  static double[][] decode(Levels levels, TileId id, byte[] compressed) {
    int width = levels.width(id);
    int height = levels.height(id);
    if (Arrays.equals(compressed, empty(levels))) {
      return Windows.missing(levels.bands(), width * height);
    }
    CellType type = levels.type();
    int step = type.bytes() * levels.bands();
    int rowBytes = Grid.TILE * step;
    var raw =
        ByteBuffer.wrap(inflate(compressed, height * rowBytes)).order(ByteOrder.LITTLE_ENDIAN);
    Predictor predictor = predictor(levels);
    double[][] bands = new double[levels.bands()][width * height];
    for (int row = 0; row < height; row++) {
      predictor.undo(raw.array(), row * rowBytes, rowBytes);
      for (int band = 0; band < bands.length; band++) {
        int at = row * rowBytes + band * type.bytes();
        for (int column = 0; column < width; column++) {
          bands[band][row * width + column] = get(type, raw, at + column * step);
        }
      }
    }
    return bands;
  }

  private static Predictor predictor(Levels levels) {
    return new Predictor(predictorFor(levels.type()), levels.type().bytes(), levels.bands(), false);
  }

  private static byte[] inflate(byte[] compressed, int length) {
    var inflater = new Inflater();
    try {
      byte[] raw = new byte[length];
      inflater.setInput(compressed);
      if (inflater.inflate(raw) < length) {
        throw new DataFormatException("too few bytes");
      }
      return raw;
    } catch (DataFormatException e) {
      throw new IllegalStateException("A stored tile of a map is damaged", e);
    } finally {
      inflater.end();
    }
  }

  private static void interleave(double[][] bands, int from, int count, double[] line) {
    if (bands.length == 1) {
      System.arraycopy(bands[0], from, line, 0, count);
      return;
    }
    for (int band = 0; band < bands.length; band++) {
      for (int i = 0; i < count; i++) {
        line[i * bands.length + band] = bands[band][from + i];
      }
    }
  }

  private static void put(CellType type, double[] line, ByteBuffer raw, int at) {
    if (type == CellType.FLOAT32) {
      for (int i = 0; i < line.length; i++) {
        raw.putInt(at + i * Float.BYTES, Float.floatToIntBits((float) line[i]));
      }
    } else if (type == CellType.BYTE) {
      for (int i = 0; i < line.length; i++) {
        raw.put(at + i, (byte) (Double.isNaN(line[i]) ? CellType.BYTE.noData() : line[i]));
      }
    } else {
      for (int i = 0; i < line.length; i++) {
        double value = Double.isNaN(line[i]) ? type.noData() : line[i];
        switch (type) {
          case UINT16 -> raw.putChar(at + i * Character.BYTES, (char) value);
          case INT32 -> raw.putInt(at + i * Integer.BYTES, (int) value);
          default -> raw.putDouble(at + i * Double.BYTES, value);
        }
      }
    }
  }

  private static double get(CellType type, ByteBuffer raw, int at) {
    if (type == CellType.FLOAT32) {
      return raw.getFloat(at);
    }
    double value =
        switch (type) {
          case BYTE -> Byte.toUnsignedInt(raw.get(at));
          case UINT16 -> raw.getChar(at);
          case INT32 -> raw.getInt(at);
          default -> raw.getDouble(at);
        };
    return value == type.noData() ? Double.NaN : value;
  }
}
