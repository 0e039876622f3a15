package org.rangecast.partition.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.partition.places.Column;
import org.rangecast.partition.variables.Histogram;
import org.rangecast.partition.variables.Moments;

/**
 * The layers' values over an area: of all its cells, or of a random sample where they are many.
 *
 * @param cells how many cells of the area have every layer
 * @param histograms in cells; none if there is no such cell
 */
public record AreaProfile(long cells, List<Histogram> histograms, Moments moments) {
  private static final int MOST_CELLS = 100_000;
  private static final int MOST_VALUES = 3_000_000;

  public static AreaProfile of(AreaCells area, long seed) {
    int variables = area.layers().variables().size();
    var quotas = CellDraw.Quotas.anywhere(Math.min(MOST_CELLS, MOST_VALUES / variables));
    var sample = CellDraw.draw(area, SampleKind.BACKGROUND, quotas, CellWeight.EQUAL, seed);
    Predictors values = sample.sites().values();
    double cellsPerRow = (double) sample.areaCells() / values.rows();
    return new AreaProfile(
        sample.areaCells(),
        IntStream.range(0, values.rows() == 0 ? 0 : variables)
            .mapToObj(j -> Histogram.of(Column.of(values, j), cellsPerRow))
            .toList(),
        Moments.of(values));
  }
}
