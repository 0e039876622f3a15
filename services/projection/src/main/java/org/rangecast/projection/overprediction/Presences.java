package org.rangecast.projection.overprediction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.geo.distance.Sphere;
import org.rangecast.metrics.extrapolation.NearestNeighbours;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;

/** The distinct places on a grid where the species was found. */
record Presences(Grid grid, List<Coordinate> places) {
  static Presences of(Observations records, Grid grid) {
    return new Presences(
        grid,
        IntStream.range(0, records.rows())
            .filter(row -> records.kinds().get(row) == SampleKind.PRESENCE)
            .mapToObj(row -> new Coordinate(records.x()[row], records.y()[row]))
            .filter(place -> grid.cellAt(place.x, place.y) != Grid.OUTSIDE)
            .distinct()
            .toList());
  }

  /** Their cells, ascending. */
  long[] cells() {
    return places.stream().mapToLong(p -> grid.cellAt(p.x, p.y)).distinct().sorted().toArray();
  }

  /** The largest distance from a presence to its nearest neighbour; 0 for a single one. */
  double spacingMetres() {
    if (places.size() < 2) {
      return 0;
    }
    boolean geographic = grid.crs().geographic();
    List<double[]> points =
        places.stream()
            .map(p -> geographic ? Sphere.unitVector(p.x, p.y) : new double[] {p.x, p.y})
            .toList();
    double[][] columns = new double[points.get(0).length][];
    Arrays.setAll(columns, j -> points.stream().mapToDouble(point -> point[j]).toArray());
    // A point's two nearest are itself, at 0, and its neighbour.
    double[] halves = new NearestNeighbours(columns).meanDistances(columns, 2);
    double largest = 2 * Arrays.stream(halves).max().orElseThrow();
    return geographic
        ? new Sphere(Gaps.EARTH_RADIUS_METRES).arcOfChord(largest)
        : largest * CoordinateSystems.metresPerUnit(grid.crs());
  }
}
