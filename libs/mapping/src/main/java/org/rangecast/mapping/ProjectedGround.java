package org.rangecast.mapping;

import java.util.Arrays;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.distance.Sphere;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

/**
 * Cells of a projected grid. The tile is cut into squares of cells, about 10 km wide unless a cell
 * is wider, whose corners are placed on the ellipsoid. A square's cells share its area evenly. One
 * that reaches off the globe keeps its area on the map, and has no place.
 */
final class ProjectedGround implements Ground {
  private static final double SQUARE_KM = 10;
  private static final int MOST_CELLS_ACROSS = 64;

  /** A cell's area, and the upward vector at the square's corner with its change per cell. */
  private record Square(double km2, double[] corner, double[] eastward, double[] southward) {}

  private final int width;
  private final int side;
  private final int across;
  private final Square[] squares;

  ProjectedGround(Grid grid, Window tile) {
    double kmPerUnit = CoordinateSystems.metresPerUnit(grid.crs()) / 1000;
    double cellKm = Math.max(grid.cellWidth(), grid.cellHeight()) * kmPerUnit;
    width = tile.width();
    side =
        Integer.highestOneBit((int) Math.max(1, Math.min(MOST_CELLS_ACROSS, SQUARE_KM / cellKm)));
    across = (width - 1) / side + 1;
    int down = (tile.height() - 1) / side + 1;
    double[][] corners = corners(grid, tile, down);
    double nominal = grid.cellWidth() * grid.cellHeight() * kmPerUnit * kmPerUnit;
    squares = new Square[across * down];
    for (int i = 0; i < squares.length; i++) {
      int top = i + i / across;
      int bottom = top + across + 1;
      squares[i] =
          square(corners[top], corners[top + 1], corners[bottom], corners[bottom + 1], nominal);
    }
  }

  @Override
  public void addTo(double[] sums, int cell) {
    int row = cell / width;
    int column = cell - row * width;
    int shift = Integer.numberOfTrailingZeros(side);
    Square square = squares[(row >> shift) * across + (column >> shift)];
    double east = (column & (side - 1)) + 0.5;
    double south = (row & (side - 1)) + 0.5;
    sums[0] += square.km2;
    for (int axis = 0; axis < 3; axis++) {
      double up =
          square.corner[axis] + east * square.eastward[axis] + south * square.southward[axis];
      sums[axis + 1] += square.km2 * up;
    }
  }

  private double[][] corners(Grid grid, Window tile, int down) {
    double[] x = new double[(across + 1) * (down + 1)];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = grid.west() + (tile.column() + i % (across + 1) * side) * grid.cellWidth();
      int squaresDown = i / (across + 1);
      y[i] = grid.north() - (tile.row() + squaresDown * side) * grid.cellHeight();
    }
    Transform.between(grid.crs(), Crs.WGS84).apply(x, y);
    double[][] corners = new double[x.length][];
    Arrays.setAll(corners, i -> Sphere.unitVector(x[i], y[i]));
    return corners;
  }

  private Square square(double[] nw, double[] ne, double[] sw, double[] se, double nominal) {
    // A quadrilateral's area is half the length of the cross product of its diagonals.
    double[] a = difference(onEllipsoid(se), onEllipsoid(nw), 1);
    double[] b = difference(onEllipsoid(sw), onEllipsoid(ne), 1);
    double x = a[1] * b[2] - a[2] * b[1];
    double y = a[2] * b[0] - a[0] * b[2];
    double z = a[0] * b[1] - a[1] * b[0];
    double km2 = Math.sqrt(x * x + y * y + z * z) / 2 / (side * side);
    return Double.isNaN(km2)
        ? new Square(nominal, new double[3], new double[3], new double[3])
        : new Square(km2, nw, difference(ne, nw, side), difference(sw, nw, side));
  }

  /** The Earth-centred position, in km, of the point with this upward unit vector. */
  private static double[] onEllipsoid(double[] up) {
    double radius = RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * up[2] * up[2]);
    return new double[] {
      radius * up[0], radius * up[1], radius * (1 - ECCENTRICITY_SQUARED) * up[2]
    };
  }

  private static double[] difference(double[] to, double[] from, int steps) {
    return new double[] {
      (to[0] - from[0]) / steps, (to[1] - from[1]) / steps, (to[2] - from[2]) / steps
    };
  }
}
