package org.rangecast.geo.raster.cog;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.rangecast.geo.raster.CellType;
import org.rangecast.model.fault.InputFault;

/**
 * A block's tiles, compressed as they will stand in the file, and the bytes in which they travel.
 */
record EncodedBlock(Levels levels, NavigableMap<TileId, Tile> tiles) {
  private static final int MAGIC = 0x52434d42; // "RCMB"
  private static final int VERSION = 1;

  /** A tile; one of level 0 has the moments of each band. */
  record Tile(byte[] compressed, List<Moments> moments) {}

  byte[] bytes() {
    long size = 7L * Integer.BYTES;
    for (Tile tile : tiles.values()) {
      size +=
          4L * Integer.BYTES + tile.compressed.length + (long) tile.moments.size() * Moments.BYTES;
    }
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size)).putInt(MAGIC).putInt(VERSION);
    out.putInt(levels.columns()).putInt(levels.rows()).putInt(levels.bands());
    out.putInt(codeOf(levels.type())).putInt(tiles.size());
    for (Map.Entry<TileId, Tile> entry : tiles.entrySet()) {
      TileId id = entry.getKey();
      Tile tile = entry.getValue();
      out.putInt(id.level()).putInt(id.column()).putInt(id.row());
      out.putInt(tile.compressed.length).put(tile.compressed);
      tile.moments.forEach(moments -> moments.write(out));
    }
    return out.array();
  }

  static EncodedBlock parse(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (in.getInt() != MAGIC || in.getInt() > VERSION) {
      throw new InputFault(
          "A stored part of a map is in a format that this release cannot read.",
          "Upgrade Rangecast.");
    }
    var levels = new Levels(in.getInt(), in.getInt(), in.getInt(), typeOf(in.getInt()));
    NavigableMap<TileId, Tile> tiles = new TreeMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      var id = new TileId(in.getInt(), in.getInt(), in.getInt());
      byte[] compressed = new byte[in.getInt()];
      in.get(compressed);
      List<Moments> moments = new ArrayList<>();
      while (id.level() == 0 && moments.size() < levels.bands()) {
        moments.add(Moments.read(in));
      }
      tiles.put(id, new Tile(compressed, moments));
    }
    return new EncodedBlock(levels, tiles);
  }

  /** A type's bytes, negative for floating point. */
  private static int codeOf(CellType type) {
    return type.whole() ? type.bytes() : -type.bytes();
  }

  private static CellType typeOf(int code) {
    return Arrays.stream(CellType.values())
        .filter(type -> codeOf(type) == code)
        .findFirst()
        .orElseThrow();
  }
}
