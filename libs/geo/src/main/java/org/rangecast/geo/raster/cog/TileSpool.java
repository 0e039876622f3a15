package org.rangecast.geo.raster.cog;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.ScratchFile;

/**
 * Holds a map's compressed tiles until their order is known: the first in memory, the rest on disk.
 */
final class TileSpool implements AutoCloseable {
  private static final int HEAP_BYTES = 16 << 20;

  private record Place(byte @Nullable [] held, long offset, int length) {}

  private final NavigableMap<TileId, Place> places = new TreeMap<>();
  private long heldBytes;
  private @Nullable FileChannel scratch;

  void add(TileId id, byte[] tile) throws IOException {
    if (heldBytes + tile.length <= HEAP_BYTES) {
      heldBytes += tile.length;
      places.put(id, new Place(tile, 0, tile.length));
      return;
    }
    FileChannel file = scratch();
    places.put(id, new Place(null, file.position(), tile.length));
    for (ByteBuffer bytes = ByteBuffer.wrap(tile); bytes.hasRemaining(); ) {
      file.write(bytes);
    }
  }

  boolean has(TileId id) {
    return places.containsKey(id);
  }

  /** The length of every tile, in the order of the file. */
  NavigableMap<TileId, Integer> lengths() {
    NavigableMap<TileId, Integer> lengths = new TreeMap<>();
    places.forEach((id, place) -> lengths.put(id, place.length));
    return lengths;
  }

  byte[] get(TileId id) throws IOException {
    Place place = Objects.requireNonNull(places.get(id));
    if (place.held != null) {
      return place.held;
    }
    ByteBuffer bytes = ByteBuffer.allocate(place.length);
    while (bytes.hasRemaining()) {
      if (scratch().read(bytes, place.offset + bytes.position()) < 0) {
        throw new IOException("The scratch file of a map is cut off");
      }
    }
    return bytes.array();
  }

  @Override
  public void close() {
    ScratchFile.close(scratch);
  }

  private FileChannel scratch() throws IOException {
    if (scratch == null) {
      scratch = ScratchFile.open();
    }
    return scratch;
  }
}
