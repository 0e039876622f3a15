package org.rangecast.cleaning.cells;

import java.util.Arrays;
import java.util.List;
import org.rangecast.cleaning.flags.Move;
import org.rangecast.cleaning.records.Records;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

/** The longitude and latitude of every record, after any move. */
public record Positions(double[] x, double[] y) {
  public static Positions of(Records records, List<Move> moves) {
    double[] x = new double[records.size()];
    double[] y = new double[records.size()];
    Arrays.setAll(x, records::x);
    Arrays.setAll(y, records::y);
    for (Move move : moves) {
      x[move.index()] = move.x();
      y[move.index()] = move.y();
    }
    return new Positions(x, y);
  }

  /** Each record's cell, or {@link Grid#OUTSIDE}. */
  public long[] cellsOf(Grid grid) {
    double[] east = x.clone();
    double[] north = y.clone();
    Transform.between(Crs.WGS84, grid.crs()).apply(east, north);
    long[] cells = new long[east.length];
    Arrays.setAll(cells, i -> grid.cellAt(east[i], north[i]));
    return cells;
  }
}
