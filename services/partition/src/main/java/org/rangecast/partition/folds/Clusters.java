package org.rangecast.partition.folds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.partition.places.PlaceIndex;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Spread;
import org.rangecast.partition.places.Surface;

/**
 * Folds that are geographic clusters of the presences, numbered from the smallest, as enmSdmX's
 * {@code geoFold} makes them (Smith and others 2023). If the smallest is too small it grows by the
 * presence nearest its centre until it is large enough, and the rest are clustered anew. Any other
 * place takes the fold of its nearest presence.
 *
 * @param least how many presences every fold needs
 */
public record Clusters(int k, int least, Linkage linkage) implements SpatialFolds {
  /** Clustering holds the distance of every pair. Further presences join their nearest. */
  private static final int MOST_CLUSTERED = 5000;

  @Override
  public Zones zones(Sites records, Grid grid, long seed) {
    int[] presences = records.rowsOf(SampleKind.PRESENCE);
    int[] rows =
        Arrays.stream(Spread.rows(presences.length, MOST_CLUSTERED))
            .map(i -> presences[i])
            .toArray();
    if (rows.length < (long) k * least) {
      throw new InputFault(
          "%d folds of at least %d need %d presences, but %s."
              .formatted(
                  k,
                  least,
                  (long) k * least,
                  (rows.length < presences.length
                          ? "the most that are clustered is "
                          : "there are ")
                      + rows.length),
          "Use fewer folds or lower least.");
    }
    Surface surface = Surface.of(grid.crs());
    Sites clustered = records.take(rows);
    double[][] points = surface.points(clustered.x(), clustered.y());
    int[] own = new int[rows.length];
    List<List<Integer>> groups =
        divide(points, surface, IntStream.range(0, rows.length).boxed().toList(), k);
    for (int fold = 0; fold < k; fold++) {
      for (int member : groups.get(fold)) {
        own[member] = fold + 1;
      }
    }
    var index = new PlaceIndex(points);
    FoldMap map = (x, y, values) -> own[index.nearest(surface.point(x, y))];
    int[] folds = new int[records.rows()];
    Arrays.setAll(folds, i -> map.foldAt(records.x()[i], records.y()[i], records.valuesAt(i)));
    for (int i = 0; i < rows.length; i++) {
      folds[rows[i]] = own[i];
    }
    return new Zones(k, folds, map, "into " + k + " geographic clusters", null, List.of());
  }

  private List<List<Integer>> divide(
      double[][] points, Surface surface, List<Integer> members, int count) {
    if (count == 1) {
      return List.of(members);
    }
    int[] earliest =
        Agglomeration.clusters(
            members.stream().map(i -> points[i]).toArray(double[][]::new), surface, linkage, count);
    Map<Integer, List<Integer>> clusters = new TreeMap<>();
    for (int i = 0; i < earliest.length; i++) {
      clusters.computeIfAbsent(earliest[i], first -> new ArrayList<>()).add(members.get(i));
    }
    List<List<Integer>> groups = smallestFirst(clusters.values().stream().toList());
    if (groups.get(0).size() >= least) {
      return groups;
    }
    List<Integer> grown = new ArrayList<>(groups.get(0));
    List<Integer> rest = new ArrayList<>(members);
    rest.removeAll(new HashSet<>(grown));
    grow(grown, rest, points, surface);
    List<List<Integer>> all = new ArrayList<>(List.of(grown));
    all.addAll(divide(points, surface, rest, count - 1));
    return smallestFirst(all);
  }

  /**
   * Moves the point nearest to the centre of the fold's distinct places, until there are enough.
   */
  private void grow(List<Integer> fold, List<Integer> rest, double[][] points, Surface surface) {
    Set<List<Double>> places = new HashSet<>();
    double[] sum = new double[3];
    int counted = 0;
    while (fold.size() < least) {
      for (; counted < fold.size(); counted++) {
        double[] point = points[fold.get(counted)];
        if (places.add(List.of(point[0], point[1], point[2]))) {
          Arrays.setAll(sum, axis -> sum[axis] + point[axis]);
        }
      }
      double[] centre = surface.centre(sum, places.size());
      int nearest = 0;
      for (int i = 1; i < rest.size(); i++) {
        if (Surface.squaredChord(points[rest.get(i)], centre)
            < Surface.squaredChord(points[rest.get(nearest)], centre)) {
          nearest = i;
        }
      }
      fold.add(rest.remove(nearest));
    }
  }

  private static List<List<Integer>> smallestFirst(List<List<Integer>> groups) {
    return groups.stream().sorted(Comparator.comparingInt(List::size)).toList();
  }
}
