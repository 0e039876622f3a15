package org.rangecast.model.occurrence;

import org.jspecify.annotations.Nullable;

/**
 * One record: what was understood of it, and all its cells.
 *
 * @param row its number among the study's data rows, from 1
 * @param species empty if it names none
 * @param x longitude on WGS 84; NaN if it cannot be read
 * @param sourceX x in the layout's coordinate system
 * @param year NaN if it has none
 * @param defect why the record has no valid place, if it has none
 * @param cells one for each column of the layout
 */
public record Occurrence(
    int row,
    String species,
    double x,
    double y,
    double sourceX,
    double sourceY,
    double year,
    @Nullable Defect defect,
    String[] cells) {

  /** What is wrong with a record, and where it stands. */
  public record Defect(String file, long line, String cause) {}
}
