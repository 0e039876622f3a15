package org.rangecast.cleaning.grids;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rangecast.metrics.SortedValues;

/**
 * One entry of {@code cleaning.grids}.
 *
 * @param count what is counted once in a cell, or with each of its values
 * @param column the numeric column or flag to summarise; null to count
 * @param cellSize in degrees, unless {@code raster} gives the cells
 */
public record GridSettings(
    @Nullable String name,
    Unit count,
    @Nullable String column,
    Statistic statistic,
    Selection of,
    double cellSize,
    @Nullable String raster,
    @Nullable String mask) {

  /** What a cell counts. */
  public enum Unit {
    RECORDS,
    SPECIES
  }

  /** Which valid records are used. */
  public enum Selection {
    KEPT,
    ALL
  }

  /** A summary of a cell's values, of which there is at least one. */
  public enum Statistic {
    MEAN,
    SUM,
    MIN,
    MAX,
    MEDIAN,
    SD;

    double of(double[] values) {
      double[] sorted = Arrays.stream(values).sorted().toArray();
      double sum = Arrays.stream(sorted).sum();
      double mean = sum / sorted.length;
      return switch (this) {
        case MEAN -> mean;
        case SUM -> sum;
        case MIN -> sorted[0];
        case MAX -> sorted[sorted.length - 1];
        case MEDIAN -> SortedValues.quantile(sorted, 0.5);
        case SD ->
            Math.sqrt(
                Arrays.stream(sorted).map(v -> (v - mean) * (v - mean)).sum()
                    / (sorted.length - 1));
      };
    }
  }

  /** The name of its files. */
  public String fileName() {
    if (name != null) {
      return name;
    } else if (column == null) {
      return count == Unit.SPECIES ? "richness" : "records";
    }
    String shown =
        (statistic + "-" + column).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return shown.substring(0, Math.min(shown.length(), 60));
  }
}
