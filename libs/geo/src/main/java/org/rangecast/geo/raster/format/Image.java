package org.rangecast.geo.raster.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.Windows;

/** The stored numbers of one image in a file, read by window. */
final class Image {
  private final Pieces pieces;
  private final PieceCache cache;
  private final double whereLeftOut;

  /**
   * Reads through a decoder.
   *
   * @param whereLeftOut the number in the pieces that a sparse file leaves out
   */
  Image(Pieces.Decoder decoder, double whereLeftOut) {
    this.pieces = decoder.pieces();
    this.cache = new PieceCache(decoder);
    this.whereLeftOut = whereLeftOut;
  }

  Pieces pieces() {
    return pieces;
  }

  /** One array for each of these bands, in the file's row order; NaN off the image. */
  double[][] read(Window window, int[] bands) {
    Window inside = Windows.overlap(window, new Window(0, 0, pieces.columns(), pieces.rows()));
    double[][] numbers =
        inside.equals(window)
            ? new double[bands.length][window.cells()]
            : Windows.missing(bands.length, window.cells());
    if (inside.cells() == 0) {
      return numbers;
    }
    var reading = new Reading(window, new byte[inside.width() * pieces.cellBytes()]);
    if (pieces.separate()) {
      for (int j = 0; j < bands.length; j++) {
        reading.plane(bands[j], inside, new int[] {0}, new double[][] {numbers[j]});
      }
    } else {
      reading.plane(0, inside, bands, numbers);
    }
    return numbers;
  }

  void close() {
    cache.close();
  }

  private final class Reading {
    private final Window window;
    private final byte[] line;

    Reading(Window window, byte[] line) {
      this.window = window;
      this.line = line;
    }

    void plane(int plane, Window inside, int[] samples, double[][] numbers) {
      int lastRow = (inside.row() + inside.height() - 1) / pieces.height();
      int lastColumn = (inside.column() + inside.width() - 1) / pieces.width();
      for (int row = inside.row() / pieces.height(); row <= lastRow; row++) {
        for (int column = inside.column() / pieces.width(); column <= lastColumn; column++) {
          var place =
              new Window(
                  column * pieces.width(), row * pieces.height(), pieces.width(), pieces.height());
          copy(
              cache.get(plane, column, row),
              place,
              Windows.overlap(inside, place),
              samples,
              numbers);
        }
      }
    }

    private void copy(
        @Nullable ByteBuffer piece, Window place, Window part, int[] samples, double[][] numbers) {
      SampleType type = pieces.type();
      int cellBytes = pieces.cellBytes();
      for (int row = part.row(); row < part.row() + part.height(); row++) {
        int start = (row - window.row()) * window.width() + part.column() - window.column();
        if (piece == null) {
          for (double[] band : numbers) {
            Arrays.fill(band, start, start + part.width(), whereLeftOut);
          }
          continue;
        }
        int cell = (row - place.row()) * place.width() + part.column() - place.column();
        piece.get(cell * cellBytes, line, 0, part.width() * cellBytes);
        for (int j = 0; j < samples.length; j++) {
          type.convert(line, samples[j] * type.bytes(), cellBytes, numbers[j], start, part.width());
        }
      }
    }
  }
}
