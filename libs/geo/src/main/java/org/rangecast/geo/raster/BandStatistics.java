package org.rangecast.geo.raster;

/**
 * The cells of a band that have a value.
 *
 * @param sd their standard deviation, dividing by the count as GDAL does
 */
public record BandStatistics(long cells, double min, double max, double mean, double sd) {}
