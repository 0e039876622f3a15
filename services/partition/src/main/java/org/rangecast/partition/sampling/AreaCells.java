package org.rangecast.partition.sampling;

import java.util.BitSet;
import java.util.function.Consumer;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;
import org.rangecast.partition.area.Area;

/**
 * The cells of an area that have every layer. They are visited one tile at a time, and tiles that
 * the area does not touch are not read.
 *
 * @param progress is told how far a pass has come
 */
public record AreaCells(LayerStack layers, Area area, Consumer<String> progress) {
  /** Looks at a cell, given by its number and by its row in the table of its tile's values. */
  @FunctionalInterface
  public interface Visitor {
    void visit(long cell, Predictors tile, int row);
  }

  public Grid grid() {
    return layers.grid();
  }

  /** Visits every cell once. */
  public void forEach(String activity, Visitor visitor) {
    Grid grid = layers.grid();
    int tileRows = grid.tiles() / grid.tilesAcross();
    for (int tileRow = 0; tileRow < tileRows; tileRow++) {
      progress.accept(tileRows < 10 ? activity : activity + ", " + 100 * tileRow / tileRows + " %");
      BitSet[] band = area.band(tileRow);
      for (int across = 0; across < grid.tilesAcross(); across++) {
        visitTile(grid.tile(tileRow * grid.tilesAcross() + across), band, visitor);
      }
    }
  }

  /** The cell that a {@link Visitor} was given, with its own copy of the values. */
  public Cell cell(long number, Predictors tile, int row) {
    double[] values = new double[tile.columns().length];
    for (int j = 0; j < values.length; j++) {
      values[j] = tile.columns()[j][row];
    }
    Grid grid = layers.grid();
    return new Cell(
        number, grid.centreX(grid.columnOf(number)), grid.centreY(grid.rowOf(number)), values);
  }

  private void visitTile(Window tile, BitSet[] band, Visitor visitor) {
    Predictors values = null;
    for (int r = 0; r < tile.height(); r++) {
      BitSet inside = band[r].get(tile.column(), tile.column() + tile.width());
      long first = (long) (tile.row() + r) * grid().columns() + tile.column();
      for (int c = inside.nextSetBit(0); c >= 0; c = inside.nextSetBit(c + 1)) {
        if (values == null) {
          values = layers.read(tile);
        }
        if (values.complete(r * tile.width() + c)) {
          visitor.visit(first + c, values, r * tile.width() + c);
        }
      }
    }
  }
}
