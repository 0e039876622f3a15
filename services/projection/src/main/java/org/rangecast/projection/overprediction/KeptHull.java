package org.rangecast.projection.overprediction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.geo.distance.Ellipsoid;
import org.rangecast.model.grid.Grid;
import org.rangecast.projection.overprediction.OverpredictionSettings.Method;

/** The cells that touch the presences' convex hull, after it is widened by some metres. */
final class KeptHull implements KeptCells {
  private static final int CIRCLE_POINTS = 72;

  private final Grid grid;
  private final Correction correction;

  /** The hull's least and greatest x within each row. */
  private final double[] west;

  private final double[] east;

  KeptHull(Presences presences, Method method, double metres) {
    grid = presences.grid();
    correction =
        new Correction(method, null, method == Method.BMCP ? metres : null, null, null, null);
    List<Coordinate> hull =
        hullOf(grid.crs().geographic() ? together(presences.places()) : presences.places());
    if (metres > 0) {
      hull = hullOf(hull.stream().flatMap(corner -> circle(corner, metres).stream()).toList());
    }
    west = new double[grid.rows()];
    east = new double[grid.rows()];
    for (int row = 0; row < grid.rows(); row++) {
      west[row] = Double.POSITIVE_INFINITY;
      east[row] = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < hull.size(); i++) {
        cover(row, hull.get(i), hull.get((i + 1) % hull.size()));
      }
    }
  }

  @Override
  public Correction correction() {
    return correction;
  }

  @Override
  public BitSet inRow(int row, int column, int width) {
    var kept = new BitSet(width);
    int turns = grid.crs().geographic() ? 2 : 0;
    for (int turn = -turns; turn <= turns && west[row] <= east[row]; turn++) {
      double first = Math.max(0, columnOf(west[row] + 360 * turn) - column);
      double last = Math.min(width - 1, columnOf(east[row] + 360 * turn) - column);
      if (first <= last) {
        kept.set((int) first, (int) last + 1);
      }
    }
    return kept;
  }

  private double columnOf(double x) {
    return x == grid.east() ? grid.columns() - 1 : Math.floor((x - grid.west()) / grid.cellWidth());
  }

  /** Widens a row's span by the part of an edge that lies within the row. */
  private void cover(int row, Coordinate a, Coordinate b) {
    double top = Math.min(Math.max(a.y, b.y), grid.north() - row * grid.cellHeight());
    double bottom = Math.max(Math.min(a.y, b.y), grid.north() - (row + 1) * grid.cellHeight());
    if (bottom <= top) {
      double one = a.y == b.y ? a.x : a.x + (top - a.y) / (b.y - a.y) * (b.x - a.x);
      double other = a.y == b.y ? b.x : a.x + (bottom - a.y) / (b.y - a.y) * (b.x - a.x);
      west[row] = Math.min(west[row], Math.min(one, other));
      east[row] = Math.max(east[row], Math.max(one, other));
    }
  }

  private List<Coordinate> circle(Coordinate centre, double metres) {
    List<Coordinate> circle = new ArrayList<>();
    for (int i = 0; i < CIRCLE_POINTS; i++) {
      double azimuth = 360.0 * i / CIRCLE_POINTS;
      if (grid.crs().geographic()) {
        double[] end = Ellipsoid.destination(centre.x, centre.y, azimuth, metres);
        circle.add(new Coordinate(centre.x + Math.IEEEremainder(end[0] - centre.x, 360), end[1]));
      } else {
        double radius = metres / CoordinateSystems.metresPerUnit(grid.crs());
        circle.add(
            new Coordinate(
                centre.x + radius * StrictMath.sin(Math.toRadians(azimuth)),
                centre.y + radius * StrictMath.cos(Math.toRadians(azimuth))));
      }
    }
    for (int pole = -90; pole <= 90 && grid.crs().geographic(); pole += 180) {
      if (Ellipsoid.metres(centre.x, centre.y, centre.x, pole) <= metres) {
        circle.add(new Coordinate(centre.x - 180, pole));
        circle.add(new Coordinate(centre.x + 180, pole));
      }
    }
    return circle;
  }

  /** Turns longitudes so that the widest stretch without a presence lies outside them. */
  private static List<Coordinate> together(List<Coordinate> places) {
    double[] sorted = places.stream().mapToDouble(place -> place.x).sorted().toArray();
    int first = 0;
    double widest = sorted[0] + 360 - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > widest) {
        widest = sorted[i] - sorted[i - 1];
        first = i;
      }
    }
    double start = sorted[first];
    return places.stream().map(p -> new Coordinate(p.x < start ? p.x + 360 : p.x, p.y)).toList();
  }

  private static List<Coordinate> hullOf(List<Coordinate> points) {
    var hull = new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory());
    return List.of(hull.getConvexHull().getCoordinates());
  }
}
