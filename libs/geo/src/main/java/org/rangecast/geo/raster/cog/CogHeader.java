package org.rangecast.geo.raster.cog;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.BandStatistics;
import org.rangecast.geo.raster.format.TiffTag;

/** All of a map's file that comes before its tiles: one table of tags for each level. */
final class CogHeader {
  /** The most bytes that a TIFF's 32-bit offsets can reach. */
  static final long CLASSIC_LIMIT = 0xffff_ffffL;

  /** The bytes before a tile, and after it. */
  static final int FRAME = Integer.BYTES;

  /** Tells GDAL that the file has its COG driver's layout, which saves it requests. */
  private static final String LAYOUT =
      """
      LAYOUT=IFDS_BEFORE_DATA
      BLOCK_ORDER=ROW_MAJOR
      BLOCK_LEADER=SIZE_AS_UINT4
      BLOCK_TRAILER=LAST_4_BYTES_REPEATED
      KNOWN_INCOMPATIBLE_EDITION=NO
      \s""";

  private final List<TagTable> tables;
  private final NavigableMap<TileId, Integer> lengths;
  private final boolean big;

  private CogHeader(List<TagTable> tables, NavigableMap<TileId, Integer> lengths, boolean big) {
    this.tables = tables;
    this.lengths = lengths;
    this.big = big;
  }

  /**
   * The header for tiles of these lengths, which follow it in this order.
   *
   * @param classicLimit a larger file becomes a BigTIFF
   */
  static byte[] bytes(
      MapSpec spec,
      List<BandStatistics> statistics,
      NavigableMap<TileId, Integer> lengths,
      long classicLimit) {
    List<TagTable> tables =
        IntStream.range(0, spec.levels().count())
            .mapToObj(level -> MapTags.of(spec, level, statistics))
            .toList();
    long tileBytes = lengths.values().stream().mapToLong(length -> length + 2L * FRAME).sum();
    boolean big = new CogHeader(tables, lengths, false).size() + tileBytes > classicLimit;
    return new CogHeader(tables, lengths, big).write();
  }

  private int size() {
    placeTiles(0);
    return start().length + tables.stream().mapToInt(table -> table.size(big)).sum();
  }

  private byte[] write() {
    int size = size();
    placeTiles(size);
    ByteBuffer out = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).put(start());
    // The tables come first and their long values after them, so that one request finds every
    // level.
    int valuesAt = out.position() + tables.stream().mapToInt(table -> table.entriesSize(big)).sum();
    for (int level = 0; level < tables.size(); level++) {
      valuesAt = tables.get(level).write(out, valuesAt, big, level == tables.size() - 1);
    }
    return out.array();
  }

  private void placeTiles(long first) {
    long offset = first;
    List<List<long[]>> places = new ArrayList<>();
    tables.forEach(table -> places.add(new ArrayList<>()));
    for (Map.Entry<TileId, Integer> tile : lengths.entrySet()) {
      places.get(tile.getKey().level()).add(new long[] {offset + FRAME, tile.getValue()});
      offset += tile.getValue() + 2L * FRAME;
    }
    for (int level = 0; level < tables.size(); level++) {
      long[] offsets = places.get(level).stream().mapToLong(place -> place[0]).toArray();
      long[] counts = places.get(level).stream().mapToLong(place -> place[1]).toArray();
      tables.get(level).offsets(TiffTag.TILE_OFFSETS, offsets, big);
      tables.get(level).offsets(TiffTag.TILE_BYTE_COUNTS, counts, false);
    }
  }

  /** The TIFF header and the note on the layout, up to where the first table starts. */
  private byte[] start() {
    byte[] note =
        String.format(
                Locale.ROOT,
                "GDAL_STRUCTURAL_METADATA_SIZE=%06d bytes\n%s",
                LAYOUT.length(),
                LAYOUT)
            .getBytes(StandardCharsets.US_ASCII);
    int size = (big ? 16 : 8) + note.length + note.length % 2;
    ByteBuffer out = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    out.put((byte) 'I').put((byte) 'I');
    if (big) {
      out.putShort((short) 43).putShort((short) Long.BYTES).putShort((short) 0).putLong(size);
    } else {
      out.putShort((short) 42).putInt(size);
    }
    return out.put(note).array();
  }
}
