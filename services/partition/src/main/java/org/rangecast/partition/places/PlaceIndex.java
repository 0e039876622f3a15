package org.rangecast.partition.places;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree over at least one point of a {@link Surface}. Distances are chords. It counts whole
 * branches at once and settles ties by row, neither of which JTS's planar indexes can do.
 */
public final class PlaceIndex {
  private static final int LEAF = 12;

  private final double[][] points;
  private final int[] order;
  private final Node root;

  /** The points {@code order[from]} up to {@code order[to]}, and the box around them. */
  private record Node(
      int from, int to, double[] low, double[] high, @Nullable Node left, @Nullable Node right) {

    double leastSquared(double[] point) {
      double sum = 0;
      for (int axis = 0; axis < point.length; axis++) {
        double gap = Math.max(0, Math.max(low[axis] - point[axis], point[axis] - high[axis]));
        sum += gap * gap;
      }
      return sum;
    }

    double greatestSquared(double[] point) {
      double sum = 0;
      for (int axis = 0; axis < point.length; axis++) {
        double reach = Math.max(point[axis] - low[axis], high[axis] - point[axis]);
        sum += reach * reach;
      }
      return sum;
    }
  }

  private static final class Closest {
    int row = -1;
    double squared = Double.POSITIVE_INFINITY;
  }

  @FunctionalInterface
  private interface Run {
    void accept(int from, int to);
  }

  public PlaceIndex(double[][] points) {
    this.points = points;
    order = IntStream.range(0, points.length).toArray();
    root = build(0, points.length);
  }

  /** The row of the nearest point; on a tie, the earliest. */
  public int nearest(double[] point) {
    return closest(point, -1).row;
  }

  public double nearestChord(double[] point) {
    return Math.sqrt(closest(point, -1).squared);
  }

  /** The chord from one row to the nearest other; infinite if there is none. */
  public double nearestOtherChord(int row) {
    return Math.sqrt(closest(points[row], row).squared);
  }

  /** How many points are at most this far away. */
  public int countWithin(double[] point, double chord) {
    int[] count = {0};
    visit(root, point, chord * chord, (from, to) -> count[0] += to - from);
    return count[0];
  }

  /** Gives the row of each point that is at most this far away. */
  public void forEachWithin(double[] point, double chord, IntConsumer action) {
    visit(
        root,
        point,
        chord * chord,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            action.accept(order[i]);
          }
        });
  }

  private void visit(Node node, double[] point, double squared, Run found) {
    if (node.leastSquared(point) > squared) {
      return;
    }
    if (node.greatestSquared(point) <= squared) {
      found.accept(node.from, node.to);
    } else if (node.left != null && node.right != null) {
      visit(node.left, point, squared, found);
      visit(node.right, point, squared, found);
    } else {
      for (int i = node.from; i < node.to; i++) {
        if (Surface.squaredChord(points[order[i]], point) <= squared) {
          found.accept(i, i + 1);
        }
      }
    }
  }

  private Closest closest(double[] point, int skipped) {
    var closest = new Closest();
    search(root, point, skipped, closest);
    return closest;
  }

  private void search(Node node, double[] point, int skipped, Closest closest) {
    if (node.left != null && node.right != null) {
      double toLeft = node.left.leastSquared(point);
      double toRight = node.right.leastSquared(point);
      if (Math.min(toLeft, toRight) <= closest.squared) {
        search(toLeft <= toRight ? node.left : node.right, point, skipped, closest);
      }
      if (Math.max(toLeft, toRight) <= closest.squared) {
        search(toLeft <= toRight ? node.right : node.left, point, skipped, closest);
      }
      return;
    }
    for (int i = node.from; i < node.to; i++) {
      int row = order[i];
      double squared = Surface.squaredChord(points[row], point);
      boolean closer =
          squared < closest.squared || (squared == closest.squared && row < closest.row);
      if (closer && row != skipped) {
        closest.squared = squared;
        closest.row = row;
      }
    }
  }

  private Node build(int from, int to) {
    double[] low = points[order[from]].clone();
    double[] high = low.clone();
    int widest = 0;
    for (int axis = 0; axis < low.length; axis++) {
      for (int i = from; i < to; i++) {
        low[axis] = Math.min(low[axis], points[order[i]][axis]);
        high[axis] = Math.max(high[axis], points[order[i]][axis]);
      }
      if (high[axis] - low[axis] > high[widest] - low[widest]) {
        widest = axis;
      }
    }
    if (to - from <= LEAF || Arrays.equals(low, high)) {
      return new Node(from, to, low, high, null, null);
    }
    int middle = (from + to) >>> 1;
    placeMedian(from, to - 1, middle, widest);
    return new Node(from, to, low, high, build(from, middle), build(middle, to));
  }

  /** Hoare's selection: no value before the middle is then greater than one after it. */
  private void placeMedian(int first, int last, int middle, int axis) {
    while (first < last) {
      double pivot = points[order[middle]][axis];
      int up = first;
      int down = last;
      while (up <= down) {
        while (points[order[up]][axis] < pivot) {
          up++;
        }
        while (points[order[down]][axis] > pivot) {
          down--;
        }
        if (up <= down) {
          int row = order[up];
          order[up++] = order[down];
          order[down--] = row;
        }
      }
      first = down < middle ? up : first;
      last = middle < up ? down : last;
    }
  }
}
