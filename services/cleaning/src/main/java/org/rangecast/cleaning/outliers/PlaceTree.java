package org.rangecast.cleaning.outliers;

import java.util.stream.IntStream;

/**
 * A tree of places in space, each node with the centre of mass and the spread of its places, after
 * Barnes and Hut (1986). Nodes lie in one array in depth-first order, and each knows where its
 * subtree ends.
 *
 * <p>The mean chord from a point to a node at distance d with variance σ² lies between d and √(d² +
 * σ²). Taking √(d² + σ²/2) errs by at most min(σ, σ²/4d), and an arc of up to a quarter turn
 * magnifies this at most √2 times and adds at most 0.36 σ². Longer arcs are measured from the
 * antipode.
 */
final class PlaceTree {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int Z = 2;
  private static final int WEIGHT = 3;
  private static final int VARIANCE = 4;
  private static final int RADIUS = 5;
  private static final int END = 6;
  private static final int FIELDS = 7;

  /** The rough pass opens nodes nearer than twice their σ, and so errs by less than this share. */
  private static final double ROUGH_ERROR = 0.3;

  private final DistinctPlaces places;
  private final int[] order;
  private final double[] nodes;
  private int used;

  PlaceTree(DistinctPlaces places) {
    this.places = places;
    order = IntStream.range(0, places.size()).toArray();
    nodes = new double[FIELDS * (2 * places.size() - 1)];
    build(0, order.length);
  }

  /** {@link DistinctPlaces#exactSums}, each to within a relative error. */
  double[] sums(double relativeError) {
    double[] sums = new double[order.length];
    for (int place : order) {
      double leastMean = sum(place, 0, 0.25) / nodes[WEIGHT] * (1 - ROUGH_ERROR);
      sums[place] = sum(place, relativeError * leastMean, 0);
    }
    return sums;
  }

  /** Whether another place lies within a chord's length. */
  boolean hasNeighbour(int place, double chord) {
    double[][] axes = places.axes();
    for (int at = 0; at < used; ) {
      double apart = Math.sqrt(squared(at, axes[X][place], axes[Y][place], axes[Z][place]));
      double radius = nodes[at + RADIUS];
      if (apart + radius <= chord && apart + radius > 0) {
        return true;
      }
      at = apart - radius > chord ? (int) nodes[at + END] : at + FIELDS;
    }
    return false;
  }

  /** Takes a node whole if its error is within {@code tolerance}, or σ²/d² within {@code share}. */
  private double sum(int place, double tolerance, double share) {
    double x = places.axes()[X][place];
    double y = places.axes()[Y][place];
    double z = places.axes()[Z][place];
    double sum = 0;
    for (int at = 0; at < used; ) {
      boolean far = x * nodes[at + X] + y * nodes[at + Y] + z * nodes[at + Z] < 0;
      double squared = far ? squared(at, -x, -y, -z) : squared(at, x, y, z);
      double variance = nodes[at + VARIANCE];
      double slack = tolerance - 0.4 * variance;
      if (variance <= share * squared
          || 2 * variance <= tolerance * tolerance
          || (slack > 0 && 0.16 * variance * variance <= slack * slack * squared)) {
        double arc = Arcs.ofChord(Math.sqrt(squared + variance / 2));
        sum += nodes[at + WEIGHT] * (far ? Math.PI - arc : arc);
        at = (int) nodes[at + END];
      } else {
        at += FIELDS;
      }
    }
    return sum;
  }

  private double squared(int node, double x, double y, double z) {
    double dx = x - nodes[node + X];
    double dy = y - nodes[node + Y];
    double dz = z - nodes[node + Z];
    return dx * dx + dy * dy + dz * dz;
  }

  private void build(int from, int to) {
    int node = used;
    used += FIELDS;
    int axis = describe(node, from, to);
    if (to - from > 1) {
      int middle = partition(from, to, places.axes()[axis], nodes[node + axis]);
      build(from, middle);
      build(middle, to);
    }
    nodes[node + END] = used;
  }

  /** Fills in a node, and returns the axis along which its places vary most. */
  private int describe(int node, int from, int to) {
    double[] weights = places.weights();
    double[][] axes = places.axes();
    for (int i = from; i < to; i++) {
      nodes[node + WEIGHT] += weights[order[i]];
    }
    int widest = 0;
    double[] variances = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      // Offsets from the first place keep a single place's centre exact.
      double origin = axes[axis][order[from]];
      double offset = 0;
      double squares = 0;
      for (int i = from; i < to; i++) {
        double step = axes[axis][order[i]] - origin;
        offset += weights[order[i]] * step;
        squares += weights[order[i]] * step * step;
      }
      offset /= nodes[node + WEIGHT];
      nodes[node + axis] = origin + offset;
      variances[axis] = Math.max(0, squares / nodes[node + WEIGHT] - offset * offset);
      nodes[node + VARIANCE] += variances[axis];
      widest = variances[axis] > variances[widest] ? axis : widest;
    }
    double furthest = 0;
    for (int i = from; i < to; i++) {
      furthest =
          Math.max(
              furthest, squared(node, axes[X][order[i]], axes[Y][order[i]], axes[Z][order[i]]));
    }
    nodes[node + RADIUS] = Math.sqrt(furthest);
    return widest;
  }

  private int partition(int from, int to, double[] values, double pivot) {
    int middle = from;
    for (int i = from; i < to; i++) {
      if (values[order[i]] < pivot) {
        int place = order[i];
        order[i] = order[middle];
        order[middle++] = place;
      }
    }
    return middle == from || middle == to ? (from + to) >>> 1 : middle;
  }
}
