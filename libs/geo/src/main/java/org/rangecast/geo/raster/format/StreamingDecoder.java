package org.rangecast.geo.raster.format;

import java.nio.ByteOrder;
import java.util.zip.DataFormatException;

/**
 * Decodes the common kinds of TIFF image: whole bytes per number, and LZW, DEFLATE or no
 * compression. {@link ImageIoDecoder} gives the same numbers but is several times slower, and needs
 * a whole strip in memory, where this takes a row at a time.
 */
final class StreamingDecoder implements Pieces.Decoder {
  private static final int NONE = 1;
  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int OLD_DEFLATE = 32946;

  private final ByteSource source;
  private final TiffLayout layout;
  private final Pieces chunks;
  private final Pieces pieces;
  private final Cursor[] cursors;
  private final Predictor predictor;

  /** How far a plane's current chunk has been decoded. */
  private static final class Cursor {
    final Decompressor stream;
    long chunk = -1;
    int nextRow;

    Cursor(Decompressor stream) {
      this.stream = stream;
    }
  }

  StreamingDecoder(ByteSource source, TiffLayout layout) {
    this.source = source;
    this.layout = layout;
    this.chunks = layout.chunks();
    this.pieces = layout.tiled() ? chunks : chunks.withHeight(1);
    this.cursors = new Cursor[layout.tiled() ? 1 : chunks.planes()];
    this.predictor =
        new Predictor(
            layout.compression() == NONE ? Predictor.NONE : layout.predictor(),
            chunks.type().bytes(),
            chunks.separate() ? 1 : chunks.bands(),
            layout.order() == ByteOrder.BIG_ENDIAN);
  }

  static boolean handles(TiffLayout layout) {
    int compression = layout.compression();
    return layout.bits() == layout.chunks().type().bytes() * Byte.SIZE
        && layout.predictor() >= Predictor.NONE
        && layout.predictor() <= Predictor.FLOATING_POINT
        && (compression == NONE
            || compression == LZW
            || compression == DEFLATE
            || compression == OLD_DEFLATE);
  }

  @Override
  public Pieces pieces() {
    return pieces;
  }

  @Override
  public boolean decode(int plane, int column, int row, byte[] into) {
    int firstRow = row * pieces.height();
    int chunk = (int) chunks.number(plane, column, firstRow / chunks.height());
    if (layout.lengths()[chunk] == 0) {
      return false;
    }
    int rowInChunk = firstRow % chunks.height();
    int rowBytes = pieces.width() * pieces.cellBytes();
    int rows = Math.min(pieces.height(), pieces.rows() - firstRow);
    Cursor cursor = cursor(layout.tiled() ? 0 : plane);
    try {
      if (cursor.chunk != chunk || cursor.nextRow > rowInChunk) {
        cursor.stream.start(layout.offsets()[chunk], layout.lengths()[chunk]);
        cursor.nextRow = 0;
      }
      cursor.chunk = -1;
      for (; cursor.nextRow < rowInChunk; cursor.nextRow++) {
        cursor.stream.read(into, rowBytes);
      }
      cursor.stream.read(into, rows * rowBytes);
      cursor.nextRow += rows;
      if (cursor.nextRow == chunks.height() || firstRow + rows == pieces.rows()) {
        cursor.stream.finish((long) (chunks.height() - cursor.nextRow) * rowBytes);
      }
      cursor.chunk = chunk;
    } catch (DataFormatException e) {
      throw source.damaged(
          "the cells from row %d on cannot be decoded (%s)"
              .formatted(firstRow + 1, e.getMessage()));
    }
    for (int i = 0; i < rows; i++) {
      predictor.undo(into, i * rowBytes, rowBytes);
    }
    return true;
  }

  @Override
  public void close() {
    for (Cursor cursor : cursors) {
      if (cursor != null) {
        cursor.stream.close();
      }
    }
  }

  private Cursor cursor(int index) {
    if (cursors[index] == null) {
      cursors[index] =
          new Cursor(
              switch (layout.compression()) {
                case NONE -> new Decompressor.Plain(source);
                case LZW -> new Lzw(source);
                default -> new Decompressor.Deflate(source);
              });
    }
    return cursors[index];
  }
}
