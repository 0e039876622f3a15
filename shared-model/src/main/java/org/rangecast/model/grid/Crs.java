package org.rangecast.model.grid;

/**
 * A coordinate reference system, with the east-west axis first.
 *
 * @param definition an authority code such as {@code EPSG:3310}, or WKT where there is none
 * @param geographic whether coordinates are degrees of longitude and latitude
 */
public record Crs(String definition, boolean geographic) {
  public static final Crs WGS84 = new Crs("EPSG:4326", true);
}
