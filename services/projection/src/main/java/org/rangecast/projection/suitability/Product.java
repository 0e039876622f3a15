package org.rangecast.projection.suitability;

import java.util.function.Function;
import org.rangecast.mapping.MapFile;

/** A map, and how its bands follow from the fits' values. */
record Product(MapFile file, Function<FitValues, double[][]> bands) {
  static Product of(MapFile file, Function<FitValues, double[]> band) {
    return new Product(file, values -> new double[][] {band.apply(values)});
  }
}
