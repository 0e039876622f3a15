package org.rangecast.geo.raster.cog;

import org.rangecast.model.grid.Window;

/** Reads back what a {@link BlockWriter} encoded. */
public final class BlockReader {
  private final EncodedBlock block;

  public BlockReader(byte[] encoded) {
    this.block = EncodedBlock.parse(encoded);
  }

  /** Each band's values in one of the block's tiles, as stored, with NaN for no data. */
  public double[][] read(Window tile) {
    TileId id = TileId.of(tile);
    EncodedBlock.Tile found = block.tiles().get(id);
    if (found == null) {
      throw new IllegalArgumentException(tile + " is not in this block");
    }
    return TileCompression.decode(block.levels(), id, found.compressed());
  }
}
