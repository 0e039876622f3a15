package org.rangecast.partition.thinning;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rangecast.partition.places.PlaceIndex;

/** Which records are strictly closer to one another than a distance. */
final class Conflicts {
  /** Beyond this many entries, crowds are first reduced to one record in each small cube. */
  private static final long MOST_ENTRIES = 10_000_000;

  /** How many cubes go into the distance. Even the largest is less than the distance across. */
  private static final List<Integer> CUBES_PER_DISTANCE = List.of(16, 8, 4, 2);

  private final int[] rows;
  private final int[][] neighbours;

  private Conflicts(int[] rows, int[][] neighbours) {
    this.rows = rows;
    this.neighbours = neighbours;
  }

  static Conflicts among(double[][] all, double chord) {
    double reach = Math.nextDown(chord);
    int[] rows = IntStream.range(0, all.length).toArray();
    double[][] points = all;
    var index = new PlaceIndex(points);
    for (int cubes : CUBES_PER_DISTANCE) {
      if (!crowded(index, points, reach)) {
        break;
      }
      rows = firstInEachCube(all, rows, chord / cubes);
      points = Arrays.stream(rows).mapToObj(row -> all[row]).toArray(double[][]::new);
      index = new PlaceIndex(points);
    }
    int[][] neighbours = new int[points.length][];
    for (int i = 0; i < points.length; i++) {
      IntStream.Builder near = IntStream.builder();
      index.forEachWithin(points[i], reach, near);
      int self = i;
      neighbours[i] = near.build().filter(other -> other != self).toArray();
    }
    return new Conflicts(rows, neighbours);
  }

  /** Removes the record with most conflicts until none has any, and gives the rows that stay. */
  int[] resolve(SplittableRandom random) {
    var queue = new Queue(Arrays.stream(neighbours).mapToInt(near -> near.length).toArray());
    while (queue.mostConflicts() > 0) {
      for (int neighbour : neighbours[queue.removeWorst(random)]) {
        queue.relieve(neighbour);
      }
    }
    return Arrays.stream(queue.order, 0, queue.size).map(i -> rows[i]).toArray();
  }

  private static boolean crowded(PlaceIndex index, double[][] points, double reach) {
    long entries = 0;
    for (int i = 0; i < points.length && entries <= MOST_ENTRIES; i++) {
      entries += index.countWithin(points[i], reach) - 1;
    }
    return entries > MOST_ENTRIES;
  }

  private static int[] firstInEachCube(double[][] points, int[] rows, double side) {
    Set<List<Long>> taken = new HashSet<>();
    return Arrays.stream(rows)
        .filter(
            row ->
                taken.add(
                    Arrays.stream(points[row]).mapToObj(v -> (long) Math.floor(v / side)).toList()))
        .toArray();
  }

  /** The records in rising order of conflicts, kept so in constant time for each change. */
  private static final class Queue {
    private final int[] conflicts;
    private final int[] order;
    private final int[] position;

    /** For each number of conflicts, where its records start in {@code order}. */
    private final int[] start;

    private int size;

    Queue(int[] conflicts) {
      this.conflicts = conflicts;
      size = conflicts.length;
      order = new int[size];
      position = new int[size];
      start = new int[size + 1];
      for (int count : conflicts) {
        start[count + 1]++;
      }
      for (int count = 1; count < start.length; count++) {
        start[count] += start[count - 1];
      }
      int[] next = start.clone();
      for (int record = 0; record < size; record++) {
        position[record] = next[conflicts[record]]++;
        order[position[record]] = record;
      }
    }

    int mostConflicts() {
      return conflicts[order[size - 1]];
    }

    int removeWorst(SplittableRandom random) {
      int record = order[random.nextInt(start[mostConflicts()], size)];
      move(record, --size);
      return record;
    }

    void relieve(int record) {
      if (position[record] < size) {
        move(record, start[conflicts[record]--]++);
      }
    }

    private void move(int record, int to) {
      int other = order[to];
      position[other] = position[record];
      order[position[other]] = other;
      position[record] = to;
      order[to] = record;
    }
  }
}
