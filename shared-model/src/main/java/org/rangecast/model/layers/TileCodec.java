package org.rangecast.model.layers;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.rangecast.model.grid.Grid;

/**
 * Encodes one layer's values in a tile without loss, at about the speed of copying them: a stack is
 * read once for every species, so decoding time counts for more than size.
 *
 * <p>Equal neighbours, such as the sea's no-data, form a run. The encoding has the bytes per value
 * (4 if floats hold them all, else 8), the number of runs, each run's value, and then for each run
 * of more than one cell its number and its length less one, as unsigned 16-bit integers.
 */
final class TileCodec {
  private static final int CELLS = Grid.TILE * Grid.TILE;

  private double[] runValues = new double[0];
  private char[] longRuns = new char[0];
  private ByteBuffer encoded = ByteBuffer.allocate(0);

  /** Writes the values, and returns their summary, which is cheap to take from the runs. */
  LayerSummary encode(double[] values, OutputStream out) throws IOException {
    reserve(values.length);
    int runs = 0;
    int marks = 0;
    int cells = 0;
    double sum = 0;
    for (int start = 0, end; start < values.length; start = end) {
      double value = values[start];
      end = endOfRun(values, start);
      if (end - start > 1) {
        longRuns[marks++] = (char) runs;
        longRuns[marks++] = (char) (end - start - 1);
      }
      if (Double.isNaN(value)) {
        runValues[runs++] = Double.NaN;
      } else {
        runValues[runs++] = value;
        cells += end - start;
        sum += value * (end - start);
      }
    }
    write(runs, marks, out);
    return cells == 0 ? LayerSummary.EMPTY : summarise(runs, cells, sum);
  }

  static double[] decode(ByteBuffer encoded, int cells) {
    encoded.order(ByteOrder.LITTLE_ENDIAN);
    int width = encoded.getInt();
    int runs = encoded.getInt();
    double[] values = new double[cells];
    // The runs' values go to the array's end, from where they spread out without being overrun.
    int first = cells - runs;
    int at = encoded.position();
    if (width == Float.BYTES) {
      for (int run = 0; run < runs; run++) {
        values[first + run] = encoded.getFloat(at + run * Float.BYTES);
      }
    } else {
      encoded.asDoubleBuffer().get(values, first, runs);
    }
    encoded.position(at + runs * width);
    int cell = 0;
    int run = 0;
    while (encoded.hasRemaining()) {
      int singles = encoded.getChar() - run;
      int length = encoded.getChar() + 1;
      if (singles > 0) {
        System.arraycopy(values, first + run, values, cell, singles);
      }
      cell += singles;
      run += singles;
      Arrays.fill(values, cell, cell + length, values[first + run++]);
      cell += length;
    }
    return values;
  }

  private static int endOfRun(double[] values, int start) {
    long bits = Double.doubleToRawLongBits(values[start]);
    int end = start + 1;
    while (end < values.length && Double.doubleToRawLongBits(values[end]) == bits) {
      end++;
    }
    return end;
  }

  private void reserve(int cells) {
    if (cells > CELLS) {
      throw new IllegalArgumentException("More cells than a tile has: " + cells);
    }
    if (runValues.length < cells) {
      runValues = new double[cells];
      longRuns = new char[cells];
      encoded = ByteBuffer.allocate((cells + 1) * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  private void write(int runs, int marks, OutputStream out) throws IOException {
    encoded.clear().putInt(Float.BYTES).putInt(runs);
    for (int run = 0; run < runs; run++) {
      double value = runValues[run];
      if ((float) value != value && !Double.isNaN(value)) {
        encoded.clear().putInt(Double.BYTES).putInt(runs).asDoubleBuffer().put(runValues, 0, runs);
        encoded.position(encoded.position() + runs * Double.BYTES);
        break;
      }
      encoded.putFloat((float) value);
    }
    encoded.asCharBuffer().put(longRuns, 0, marks);
    out.write(encoded.array(), 0, encoded.position() + marks * Character.BYTES);
  }

  private LayerSummary summarise(int runs, int cells, double sum) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    boolean whole = true;
    for (int run = 0; run < runs; run++) {
      double value = runValues[run];
      if (value < min) {
        min = value;
      }
      if (value > max) {
        max = value;
      }
      whole = whole && (value == Math.rint(value) || Double.isNaN(value));
    }
    return new LayerSummary(cells, min, max, sum, whole);
  }
}
