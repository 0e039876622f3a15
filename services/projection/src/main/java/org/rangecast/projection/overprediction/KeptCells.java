package org.rangecast.projection.overprediction;

import java.util.BitSet;

/** The cells that a correction leaves as they are. */
interface KeptCells {
  /** The kept cells of a part of a row, counted from its first column. */
  BitSet inRow(int row, int column, int width);

  Correction correction();
}
