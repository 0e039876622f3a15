package org.rangecast.geo.raster.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.ScratchFile;
import org.rangecast.model.grid.Grid;

/**
 * Keeps the pieces decoded last, so that reading tile by tile decodes each about once.
 *
 * <p>A strip is as wide as its image, and every tile in a row needs the same strips. So all of
 * those are kept, and what does not fit a fixed share of the heap goes to a mapped scratch file.
 */
final class PieceCache {
  private static final int HEAP_BYTES = 16 << 20;
  private static final int MAPPING_BYTES = 32 << 20;

  private final Pieces.Decoder decoder;
  private final Pieces pieces;
  private final int pieceBytes;
  private final Map<Long, ByteBuffer> held = new LinkedHashMap<>(16, 0.75f, true);
  private final BitSet rowsDropped = new BitSet();
  private long capacity;
  private byte[] decoded = new byte[0];
  private ByteBuffer mapping = ByteBuffer.allocate(0);
  private @Nullable FileChannel scratch;

  PieceCache(Pieces.Decoder decoder) {
    this.decoder = decoder;
    this.pieces = decoder.pieces();
    this.pieceBytes = (int) pieces.bytes();
    long perTileRow = (Grid.TILE + 8L) / pieces.height() + 2;
    this.capacity =
        Math.max(HEAP_BYTES / pieceBytes, (striped() ? perTileRow : 4) * pieces.planes());
  }

  /** A piece's bytes, which last until the next call; null if the file leaves it out. */
  @Nullable ByteBuffer get(int plane, int column, int row) {
    long number = pieces.number(plane, column, row);
    ByteBuffer piece = held.get(number);
    if (piece != null) {
      return piece;
    }
    if (decoded.length == 0) {
      decoded = new byte[pieceBytes];
    }
    if (!decoder.decode(plane, column, row, decoded)) {
      return null;
    }
    if (striped() && rowsDropped.get(row) && held.size() >= capacity) {
      // Resampling can need more rows at a time than a tile has.
      capacity *= 2;
      rowsDropped.clear();
    }
    piece = held.size() < capacity ? allocate() : dropOldest();
    held.put(number, piece.put(0, decoded));
    return piece;
  }

  void close() {
    held.clear();
    decoder.close();
    ScratchFile.close(scratch);
  }

  private boolean striped() {
    return pieces.across() == 1;
  }

  private ByteBuffer dropOldest() {
    Iterator<Map.Entry<Long, ByteBuffer>> oldestFirst = held.entrySet().iterator();
    Map.Entry<Long, ByteBuffer> oldest = oldestFirst.next();
    oldestFirst.remove();
    if (striped()) {
      rowsDropped.set((int) (oldest.getKey() % pieces.down()));
    }
    return oldest.getValue();
  }

  private ByteBuffer allocate() {
    if ((held.size() + 1L) * pieceBytes <= HEAP_BYTES) {
      return ByteBuffer.allocate(pieceBytes);
    }
    if (mapping.remaining() < pieceBytes) {
      try {
        if (scratch == null) {
          scratch = ScratchFile.open();
        }
        long length = (long) Math.max(1, MAPPING_BYTES / pieceBytes) * pieceBytes;
        mapping = scratch.map(FileChannel.MapMode.READ_WRITE, scratch.size(), length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    ByteBuffer piece = mapping.slice(mapping.position(), pieceBytes);
    mapping.position(mapping.position() + pieceBytes);
    return piece;
  }
}
