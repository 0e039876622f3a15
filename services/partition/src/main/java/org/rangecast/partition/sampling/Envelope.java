package org.rangecast.partition.sampling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.rangecast.metrics.SortedValues;
import org.rangecast.partition.area.Area;
import org.rangecast.partition.places.Sites;

/**
 * The Bioclim envelope of some presences (Nix 1986). For each continuous layer, r is the share of
 * the presences below a cell's value, those equal to it counting half. The cell's score is the
 * least 2 · min(r, 1 − r), stretched to 0…1 over the whole raster.
 */
public final class Envelope {
  private static final double OUTSIDE = 0.1;

  private final int[] layers;
  private final double[][] sorted;
  private final DoubleSummaryStatistics scores = new DoubleSummaryStatistics();

  /** Reads every cell of the layers, whatever the area, to find the scores' range. */
  public Envelope(Sites presences, AreaCells cells) {
    layers = presences.continuous();
    sorted =
        Arrays.stream(layers)
            .mapToObj(j -> SortedValues.of(presences.values().columns()[j]))
            .toArray(double[][]::new);
    var all = new AreaCells(cells.layers(), new Area(cells.grid(), null), cells.progress());
    all.forEach(
        "finding the presences' envelope",
        (cell, tile, row) -> scores.accept(score(all.cell(cell, tile, row))));
  }

  /** Whether a cell's score is at most 0.1. */
  public boolean excludes(Cell cell) {
    return (score(cell) - scores.getMin()) / (scores.getMax() - scores.getMin()) <= OUTSIDE;
  }

  private double score(Cell cell) {
    double least = 1;
    for (int j = 0; j < layers.length && least > 0; j++) {
      double value = cell.values()[layers[j]];
      int halves = SortedValues.below(sorted[j], value) + SortedValues.atMost(sorted[j], value);
      double share = halves / 2.0 / sorted[j].length;
      least = Math.min(least, 2 * Math.min(share, 1 - share));
    }
    return least;
  }
}
