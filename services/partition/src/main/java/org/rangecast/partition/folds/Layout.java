package org.rangecast.partition.folds;

/**
 * One way of cutting the map into folds, to be compared with others.
 *
 * @param value see {@link LayoutScore#value}
 */
record Layout(double value, int count, FoldMap map) {}
