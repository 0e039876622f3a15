package org.rangecast.model.maps;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.rangecast.model.consensus.Statistic;

/** A statistic of several maps, cell by cell. Maps are given as one array each. */
public enum Summary {
  MEDIAN,
  MEAN,
  /** The highest less the lowest. */
  RANGE,
  /** The standard deviation, dividing by the count minus one; NaN for a single map. */
  SD;

  public static Summary of(Statistic statistic) {
    return statistic == Statistic.MEAN ? MEAN : MEDIAN;
  }

  /** Its name in studies, files and bands. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double[] across(double[][] maps) {
    return switch (this) {
      case MEDIAN -> Statistic.MEDIAN.across(maps);
      case MEAN -> Statistic.MEAN.across(maps);
      case RANGE -> fold(new double[][] {highest(maps), lowest(maps)}, (high, low) -> high - low);
      case SD -> roots(variance(maps));
    };
  }

  private static double[] lowest(double[][] maps) {
    return fold(maps, Math::min);
  }

  private static double[] highest(double[][] maps) {
    return fold(maps, Math::max);
  }

  /** The variance, dividing by the count minus one. */
  public static double[] variance(double[][] maps) {
    double[] mean = Statistic.MEAN.across(maps);
    double[] variance = new double[mean.length];
    for (double[] map : maps) {
      for (int cell = 0; cell < mean.length; cell++) {
        double deviation = map[cell] - mean[cell];
        variance[cell] += deviation * deviation;
      }
    }
    for (int cell = 0; cell < mean.length; cell++) {
      variance[cell] /= maps.length - 1;
    }
    return variance;
  }

  private static double[] roots(double[] values) {
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = Math.sqrt(values[cell]);
    }
    return values;
  }

  private static double[] fold(double[][] maps, DoubleBinaryOperator operator) {
    double[] result = maps[0].clone();
    for (int map = 1; map < maps.length; map++) {
      for (int cell = 0; cell < result.length; cell++) {
        result[cell] = operator.applyAsDouble(result[cell], maps[map][cell]);
      }
    }
    return result;
  }
}
