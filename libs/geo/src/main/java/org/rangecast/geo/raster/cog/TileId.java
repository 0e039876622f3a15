package org.rangecast.geo.raster.cog;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

/** A tile of a map or of one of its overviews. Tiles sort as they stand in the file. */
record TileId(int level, int column, int row) implements Comparable<TileId> {
  private static final Comparator<TileId> FILE_ORDER =
      Comparator.comparingInt((TileId tile) -> -tile.level)
          .thenComparingInt(TileId::row)
          .thenComparingInt(TileId::column);

  /** The tile of the full map that starts where this window does. */
  static TileId of(Window tile) {
    if (tile.column() % Grid.TILE != 0 || tile.row() % Grid.TILE != 0) {
      throw new IllegalArgumentException("Not a tile: " + tile);
    }
    return new TileId(0, tile.column() / Grid.TILE, tile.row() / Grid.TILE);
  }

  TileId parent() {
    return new TileId(level + 1, column / 2, row / 2);
  }

  /** The tiles under this one, of which there are fewer at the east and south edges. */
  List<TileId> children(Levels levels) {
    return IntStream.range(0, 4)
        .mapToObj(i -> new TileId(level - 1, 2 * column + i % 2, 2 * row + i / 2))
        .filter(levels::has)
        .toList();
  }

  @Override
  public int compareTo(TileId other) {
    return FILE_ORDER.compare(this, other);
  }
}
