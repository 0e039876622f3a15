package org.rangecast.partition.folds;

/** Gives any place its fold, from 1. */
@FunctionalInterface
public interface FoldMap {
  /** The fold of a place that has these values of the variables. */
  int foldAt(double x, double y, double[] values);
}
