package org.rangecast.uncertainty.extrapolation;

import java.util.List;
import java.util.stream.Stream;
import org.rangecast.metrics.extrapolation.Levels;
import org.rangecast.metrics.extrapolation.Ranges;

/**
 * The {@link Training} table as the measures take it.
 *
 * @param continuous an array of rows per continuous variable
 */
record Reference(double[][] continuous, Ranges ranges, List<Category> categories) {
  /** A categorical variable, and whether some model depends on it. */
  record Category(String name, Levels levels, boolean used) {}

  static Reference of(Training training) {
    Training.Names names = training.names();
    double[][] continuous = training.table().select(names.continuous()).columns();
    Stream<Category> categories =
        names.categorical().stream()
            .map(
                name ->
                    new Category(
                        name,
                        new Levels(training.table().column(name)),
                        training.used().contains(name)));
    return new Reference(continuous, Ranges.of(continuous), categories.toList());
  }
}
