package org.rangecast.model.grid;

/** The cells of a raster with north at the top, in the units of its coordinate system. */
public record Grid(
    double west,
    double north,
    double cellWidth,
    double cellHeight,
    int columns,
    int rows,
    Crs crs) {
  /** The side of the square tiles in which layers and maps are stored and worked on. */
  public static final int TILE = 256;

  /** What {@link #cellAt} gives for a point off the grid. */
  public static final long OUTSIDE = -1;

  public double east() {
    return west + columns * cellWidth;
  }

  public double south() {
    return north - rows * cellHeight;
  }

  public long cells() {
    return (long) columns * rows;
  }

  public double centreX(int column) {
    return west + (column + 0.5) * cellWidth;
  }

  public double centreY(int row) {
    return north - (row + 0.5) * cellHeight;
  }

  /**
   * The number of the cell holding a point, in row order from 0, or {@link #OUTSIDE}. A point on a
   * line between cells goes east or south; the grid's own east and south edges belong to its last
   * cells. A longitude may differ from the grid's by a whole turn.
   */
  public long cellAt(double x, double y) {
    double turned = !crs.geographic() ? x : x < west ? x + 360 : x > east() ? x - 360 : x;
    if (!(turned >= west && turned <= east() && y <= north && y >= south())) {
      return OUTSIDE;
    }
    int column = Math.min(columns - 1, (int) ((turned - west) / cellWidth));
    int row = Math.min(rows - 1, (int) ((north - y) / cellHeight));
    return (long) row * columns + column;
  }

  public int columnOf(long cell) {
    return (int) (cell % columns);
  }

  public int rowOf(long cell) {
    return (int) (cell / columns);
  }

  public int tilesAcross() {
    return (columns - 1) / TILE + 1;
  }

  public int tiles() {
    return tilesAcross() * ((rows - 1) / TILE + 1);
  }

  /** The cells of a tile, numbered in row order. Those at the east and south edges are smaller. */
  public Window tile(int index) {
    int column = index % tilesAcross() * TILE;
    int row = index / tilesAcross() * TILE;
    return new Window(column, row, Math.min(TILE, columns - column), Math.min(TILE, rows - row));
  }

  /** The number of the tile that holds a cell. */
  public int tileOf(long cell) {
    return rowOf(cell) / TILE * tilesAcross() + columnOf(cell) / TILE;
  }
}
