package org.rangecast.geo.raster.cog;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.Windows;

/**
 * A square of tiles that one task encodes. Its side is a power of two, so that it makes whole tiles
 * of the first overviews too. The finished file does not depend on the side.
 *
 * @param column its first column of tiles
 * @param row its first row of tiles
 * @param side its width and height in tiles, where the grid has that many
 */
public record Block(int column, int row, int side) {
  public Block {
    if (Integer.bitCount(side) != 1 || column % side != 0 || row % side != 0) {
      throw new IllegalArgumentException("A block's side is a power of two that divides its place");
    }
  }

  /** The blocks that cover a grid, in row order. */
  public static List<Block> cover(Grid grid, int side) {
    List<Block> blocks = new ArrayList<>();
    for (int row = 0; row < grid.tiles() / grid.tilesAcross(); row += side) {
      for (int column = 0; column < grid.tilesAcross(); column += side) {
        blocks.add(new Block(column, row, side));
      }
    }
    return blocks;
  }

  /** Its cells. */
  public Window window(Grid grid) {
    int cells = side * Grid.TILE;
    return Windows.overlap(
        new Window(column * Grid.TILE, row * Grid.TILE, cells, cells), Windows.whole(grid));
  }

  /** Its tiles, in row order. */
  public List<Window> tiles(Grid grid) {
    return Windows.tilesUnder(grid, window(grid));
  }
}
