package org.rangecast.partition.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.partition.folds.FoldMap;
import org.rangecast.partition.places.Sites;

/**
 * Draws cells without replacement, in one pass and with memory for the drawn cells alone. Each cell
 * gets the key −ln(1 − u)/weight, and the least keys win (Efraimidis and Spirakis 2006). As u is a
 * hash of the seed and the cell, the result does not depend on the order of the visits.
 */
public final class CellDraw {
  private static final Comparator<Entry> GREATEST_KEY_FIRST =
      Comparator.comparingDouble(Entry::key).reversed();

  /** 2⁶⁴ divided by the golden ratio, which sets neighbouring cells' seeds far apart. */
  private static final long STRIDE = 0x9e3779b97f4a7c15L;

  private final AreaCells cells;
  private final Quotas quotas;
  private final CellWeight weight;
  private final long seed;
  private final List<PriorityQueue<Entry>> drawn = new ArrayList<>();

  /** No fold has room for a key above this. */
  private double limit = Double.POSITIVE_INFINITY;

  private long visited;

  private record Entry(double key, Cell cell) {}

  /**
   * How many cells to draw.
   *
   * @param counts one for each fold of the map
   */
  public record Quotas(int[] counts, FoldMap map) {
    public static Quotas anywhere(int count) {
      return new Quotas(new int[] {count}, (x, y, values) -> 1);
    }

    public int total() {
      return Arrays.stream(counts).sum();
    }
  }

  /**
   * What a draw gave.
   *
   * @param sites the cells' centres in row order; all that qualify if there are too few
   * @param areaCells how many cells of the area have every layer
   */
  public record Result(Sites sites, long areaCells) {}

  private CellDraw(AreaCells cells, Quotas quotas, CellWeight weight, long seed) {
    this.cells = cells;
    this.quotas = quotas;
    this.weight = weight;
    this.seed = seed;
    Arrays.stream(quotas.counts)
        .forEach(count -> drawn.add(new PriorityQueue<>(GREATEST_KEY_FIRST)));
  }

  public static Result draw(
      AreaCells cells, SampleKind kind, Quotas quotas, CellWeight weight, long seed) {
    var draw = new CellDraw(cells, quotas, weight, seed);
    cells.forEach(kind == SampleKind.ABSENCE ? "drawing absences" : "drawing cells", draw::offer);
    return new Result(draw.sites(kind), draw.visited);
  }

  private void offer(long number, Predictors tile, int row) {
    visited++;
    double u = new SplittableRandom(seed + number * STRIDE).nextDouble();
    // −ln(1 − u) is at least u, so most cells are turned away before their weight is asked for.
    if (u / weight.greatest() >= limit) {
      return;
    }
    Cell cell = cells.cell(number, tile, row);
    double w = weight.weight().applyAsDouble(cell);
    if (!(w > 0) || u / w >= limit) {
      return;
    }
    int fold = quotas.map.foldAt(cell.x(), cell.y(), cell.values()) - 1;
    double key = -StrictMath.log1p(-u) / w;
    if (key < limitOf(fold)) {
      drawn.get(fold).add(new Entry(key, cell));
      if (drawn.get(fold).size() > quotas.counts[fold]) {
        drawn.get(fold).remove();
      }
      limit = 0;
      for (int f = 0; f < drawn.size(); f++) {
        limit = Math.max(limit, limitOf(f));
      }
    }
  }

  private double limitOf(int fold) {
    PriorityQueue<Entry> entries = drawn.get(fold);
    if (entries.size() < quotas.counts[fold]) {
      return Double.POSITIVE_INFINITY;
    }
    return entries.isEmpty() ? 0 : entries.element().key;
  }

  private Sites sites(SampleKind kind) {
    List<Cell> all =
        drawn.stream()
            .flatMap(PriorityQueue::stream)
            .map(Entry::cell)
            .sorted(Comparator.comparingLong(Cell::number))
            .toList();
    double[][] columns = new double[cells.layers().variables().size()][];
    Arrays.setAll(columns, j -> all.stream().mapToDouble(cell -> cell.values()[j]).toArray());
    return Sites.of(
        kind,
        all.stream().mapToDouble(Cell::x).toArray(),
        all.stream().mapToDouble(Cell::y).toArray(),
        new Predictors(cells.layers().variables(), columns));
  }
}
