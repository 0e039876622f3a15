package org.rangecast.geo.raster.format;

/**
 * An image as the rectangles in which it is decoded: tiles, strips or single rows.
 *
 * @param columns the image's width
 * @param rows the image's height
 * @param width a piece's width, also where it reaches beyond the image
 * @param height a piece's height, likewise
 * @param separate whether each band has pieces of its own, or a cell's bands lie together
 */
record Pieces(
    int columns, int rows, int bands, SampleType type, int width, int height, boolean separate) {

  /** Decodes the pieces of one image. */
  interface Decoder {
    Pieces pieces();

    /**
     * Decodes the piece in a column and row of pieces.
     *
     * @param plane the band if bands are separate, else 0
     * @return false if the file leaves the piece out because it is empty
     */
    boolean decode(int plane, int column, int row, byte[] into);

    default void close() {}
  }

  int across() {
    return (columns - 1) / width + 1;
  }

  int down() {
    return (rows - 1) / height + 1;
  }

  int planes() {
    return separate ? bands : 1;
  }

  int cellBytes() {
    return type.bytes() * (separate ? 1 : bands);
  }

  long bytes() {
    return (long) width * height * cellBytes();
  }

  /** A piece's position in the order in which TIFF lists them. */
  long number(int plane, int column, int row) {
    return ((long) plane * down() + row) * across() + column;
  }

  Pieces withHeight(int newHeight) {
    return new Pieces(columns, rows, bands, type, width, newHeight, separate);
  }
}
