package org.rangecast.geo.raster.cog;

import org.rangecast.geo.raster.CellType;
import org.rangecast.model.grid.Grid;

/**
 * The images of a map. Level 0 has this size, and each further level half the last, rounded up,
 * until one fits a single tile.
 */
record Levels(int columns, int rows, int bands, CellType type) {
  int count() {
    int last = 0;
    while (across(last) > 1 || down(last) > 1) {
      last++;
    }
    return last + 1;
  }

  int columns(int level) {
    return ((columns - 1) >> level) + 1;
  }

  int rows(int level) {
    return ((rows - 1) >> level) + 1;
  }

  int across(int level) {
    return (columns(level) - 1) / Grid.TILE + 1;
  }

  int down(int level) {
    return (rows(level) - 1) / Grid.TILE + 1;
  }

  boolean has(TileId tile) {
    return tile.column() < across(tile.level()) && tile.row() < down(tile.level());
  }

  int width(TileId tile) {
    return Math.min(Grid.TILE, columns(tile.level()) - tile.column() * Grid.TILE);
  }

  int height(TileId tile) {
    return Math.min(Grid.TILE, rows(tile.level()) - tile.row() * Grid.TILE);
  }
}
