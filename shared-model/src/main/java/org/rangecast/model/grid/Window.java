package org.rangecast.model.grid;

/** A rectangle of cells. Columns count from the west and rows from the north, both from 0. */
public record Window(int column, int row, int width, int height) {
  public int cells() {
    return width * height;
  }
}
