package org.rangecast.partition.sampling;

/**
 * A cell that has every layer, with the coordinates of its centre.
 *
 * @param number as {@link org.rangecast.model.grid.Grid#cellAt} gives it
 */
public record Cell(long number, double x, double y, double[] values) {}
