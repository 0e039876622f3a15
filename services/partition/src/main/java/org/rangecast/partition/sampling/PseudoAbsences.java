package org.rangecast.partition.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Splits;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Surface;
import org.rangecast.partition.variables.KMeans;
import org.rangecast.partition.variables.Moments;

/** Draws pseudo-absences under the constraints of flexsdm's {@code sample_pseudoabs}. */
public record PseudoAbsences(AbsenceSettings settings, AreaCells cells, long seed) {
  private static final int MOST_CLUSTERS = 5000;

  /** k-means sees a random pool of the eligible cells: this many for each cluster, or 10,000. */
  private static final int POOL_PER_CLUSTER = 5;

  private static final int LEAST_POOL = 10_000;
  private static final int ROUNDS = 10;

  /**
   * Draws cells that meet the constraints.
   *
   * @param presences those that the constraints refer to
   * @param records all records, whose cells are never drawn
   */
  public Sites draw(Sites presences, Sites records, CellDraw.Quotas quotas) {
    if (settings.kmeans() && quotas.total() > MOST_CLUSTERS) {
      throw new InputFault(
          "k-means can spread at most %d pseudo-absences, not %d."
              .formatted(MOST_CLUSTERS, quotas.total()),
          "Give a lower count, or leave out kmeans.");
    }
    CellWeight weight = allowed(presences).withoutCellsOf(records, cells.grid());
    long drawSeed = Seeds.derive(seed, "absences");
    if (!settings.kmeans()) {
      return CellDraw.draw(cells, SampleKind.ABSENCE, quotas, weight, drawSeed).sites();
    }
    int factor = Math.max(POOL_PER_CLUSTER, LEAST_POOL / quotas.total());
    var poolQuotas =
        new CellDraw.Quotas(
            Arrays.stream(quotas.counts()).map(count -> count * factor).toArray(), quotas.map());
    Sites pool = CellDraw.draw(cells, SampleKind.ABSENCE, poolQuotas, weight, drawSeed).sites();
    return pool.take(
        IntStream.range(0, quotas.counts().length)
            .flatMap(fold -> oneFromEachCluster(pool, quotas, fold + 1))
            .sorted()
            .toArray());
  }

  /** Weight 1 for the cells that meet the constraints, otherwise 0. */
  CellWeight allowed(Sites presences) {
    if ((settings.outsideEnvelope() || settings.kmeans()) && presences.continuous().length == 0) {
      throw new InputFault(
          "An envelope or k-means needs a continuous layer.",
          "Leave out outside_envelope and kmeans.");
    }
    CellWeight weight = CellWeight.EQUAL;
    if (settings.beyond() != null) {
      weight = weight.beyond(presences, Surface.of(cells.grid().crs()), settings.beyond().metres());
    }
    if (settings.outsideEnvelope()) {
      weight = weight.where(new Envelope(presences, cells)::excludes);
    }
    return weight;
  }

  private IntStream oneFromEachCluster(Sites pool, CellDraw.Quotas quotas, int fold) {
    int[] rows =
        pool.rowsWhere(
            i -> quotas.map().foldAt(pool.x()[i], pool.y()[i], pool.valuesAt(i)) == fold);
    int count = quotas.counts()[fold - 1];
    if (rows.length <= count) {
      return Arrays.stream(rows);
    }
    SplittableRandom random = Seeds.stream(seed, "absences/k-means-" + fold);
    Splits.shuffle(rows, random);
    var values = pool.values().take(rows);
    double[][] scores = Moments.of(values).standardisedRows(values);
    KMeans clusters = KMeans.of(scores, count, ROUNDS, random.nextLong());
    boolean[] taken = new boolean[count];
    IntStream.Builder chosen = IntStream.builder();
    for (int i = 0; i < rows.length; i++) {
      int cluster = clusters.clusterOf(scores[i]);
      if (!taken[cluster]) {
        taken[cluster] = true;
        chosen.add(rows[i]);
      }
    }
    return chosen.build();
  }
}
