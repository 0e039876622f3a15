package org.rangecast.geo.raster.cog;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.CellType;
import org.rangecast.model.grid.Window;

/**
 * Encodes one block of one map, with its share of the overviews. Given the tiles in row order, it
 * holds the compressed tiles and one row of unfinished overview tiles per level.
 */
public final class BlockWriter {
  private final Levels levels;
  private final List<Window> windows;
  private final int topLevel;
  private final NavigableMap<TileId, EncodedBlock.Tile> tiles = new TreeMap<>();
  private final Map<TileId, OverviewTile> unfinished = new HashMap<>();

  public BlockWriter(MapSpec spec, Block block) {
    this.levels = spec.levels();
    this.windows = block.tiles(spec.grid());
    this.topLevel = Math.min(levels.count() - 1, Integer.numberOfTrailingZeros(block.side()));
  }

  /**
   * Encodes one of the block's tiles. The arrays are neither kept nor changed.
   *
   * @param bands each band's values in row order, with NaN for no data
   */
  public void write(Window tile, double[]... bands) {
    if (!windows.contains(tile) || tiles.containsKey(TileId.of(tile))) {
      throw new IllegalArgumentException(tile + " is not a tile of this block, or was written");
    }
    if (bands.length != levels.bands()
        || Arrays.stream(bands).anyMatch(band -> band.length < tile.cells())) {
      throw new IllegalArgumentException("The values do not fit " + tile + " of " + levels);
    }
    if (TileCompression.isEmpty(bands, tile.cells())) {
      add(TileId.of(tile), null, Collections.nCopies(bands.length, Moments.NONE));
      return;
    }
    double[][] stored = new double[bands.length][];
    Arrays.setAll(stored, band -> asStored(bands[band], tile.cells()));
    add(TileId.of(tile), stored, Arrays.stream(stored).map(Moments::of).toList());
  }

  /** The encoded block, once every tile has been written. */
  public byte[] finish() {
    if (!windows.stream().map(TileId::of).allMatch(tiles::containsKey)) {
      throw new IllegalStateException("Some tiles of the block were not written");
    }
    return new EncodedBlock(levels, tiles).bytes();
  }

  /** Adds a tile of any level. The values of one without data are null. */
  private void add(TileId id, double @Nullable [][] values, List<Moments> moments) {
    byte[] compressed =
        values == null ? TileCompression.empty(levels) : TileCompression.encode(levels, id, values);
    tiles.put(id, new EncodedBlock.Tile(compressed, moments));
    if (id.level() < topLevel) {
      OverviewTile parent =
          unfinished.computeIfAbsent(id.parent(), above -> new OverviewTile(levels, above));
      if (values == null) {
        parent.addEmpty();
      } else {
        parent.add(id, values);
      }
      if (parent.complete()) {
        unfinished.remove(id.parent());
        add(id.parent(), parent.isEmpty() ? null : parent.values(), List.of());
      }
    }
  }

  /** The values as a reader will find them, so that overviews and statistics agree with those. */
  private double[] asStored(double[] values, int cells) {
    CellType type = levels.type();
    double[] stored = Arrays.copyOf(values, cells);
    if (type == CellType.FLOAT32) {
      for (int i = 0; i < cells; i++) {
        stored[i] = (float) stored[i];
      }
    } else if (type.whole()) {
      for (double value : stored) {
        if (!Double.isNaN(value) && !type.holds(value)) {
          throw new IllegalArgumentException(type + " cannot hold " + value);
        }
      }
    }
    return stored;
  }
}
