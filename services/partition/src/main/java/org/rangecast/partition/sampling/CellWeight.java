package org.rangecast.partition.sampling;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.rangecast.model.grid.Grid;
import org.rangecast.partition.places.PlaceIndex;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Surface;

/**
 * How likely each cell is to be drawn. A cell whose weight is 0 or NaN never is.
 *
 * @param greatest no weight exceeds it, which lets a draw pass over most cells without asking
 */
public record CellWeight(double greatest, ToDoubleFunction<Cell> weight) {
  public static final CellWeight EQUAL = new CellWeight(1, cell -> 1);

  /** The number of records within a distance of the cell's centre (Vollering and others 2019). */
  public static CellWeight thickened(Sites records, Surface surface, double metres) {
    var index = new PlaceIndex(surface.points(records.x(), records.y()));
    double chord = surface.chord(metres);
    return new CellWeight(
        records.rows(), cell -> index.countWithin(surface.point(cell.x(), cell.y()), chord));
  }

  /** These weights, but 0 for cells that fail a test. */
  public CellWeight where(Predicate<Cell> allowed) {
    return new CellWeight(greatest, cell -> allowed.test(cell) ? weight.applyAsDouble(cell) : 0);
  }

  /** These weights, but 0 for cells that hold a record. */
  public CellWeight withoutCellsOf(Sites records, Grid grid) {
    long[] taken = new long[records.rows()];
    Arrays.setAll(taken, i -> grid.cellAt(records.x()[i], records.y()[i]));
    Arrays.sort(taken);
    return where(cell -> Arrays.binarySearch(taken, cell.number()) < 0);
  }

  /** These weights, but 0 for cells whose centre is within a distance of a record. */
  public CellWeight beyond(Sites records, Surface surface, double metres) {
    var index = new PlaceIndex(surface.points(records.x(), records.y()));
    double chord = surface.chord(metres);
    return where(cell -> index.nearestChord(surface.point(cell.x(), cell.y())) > chord);
  }
}
