package org.rangecast.ingest.feeds;

import org.rangecast.geo.crs.Transform;
import org.rangecast.ingest.records.Years;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.HeldRecord;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.Degrees;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;

/**
 * Reads a fed record's place and year. Its coordinates are degrees on WGS 84, unless the study's
 * files are projected and the values are too large to be degrees.
 */
final class FedPlaces {
  private final Crs crs;
  private final Transform toDegrees;
  private final Transform fromDegrees;

  /** For a table whose records are in this system. */
  FedPlaces(Crs crs) {
    this.crs = crs;
    toDegrees = Transform.between(crs, Crs.WGS84);
    fromDegrees = Transform.between(Crs.WGS84, crs);
  }

  Occurrence interpret(HeldRecord held, int row, String species, String[] cells) {
    FedRecord record = held.record();
    double[] sourceX = {0.0 + Cells.number(record.field(Term.X))};
    double[] sourceY = {0.0 + Cells.number(record.field(Term.Y))};
    boolean projected =
        !crs.geographic() && (Math.abs(sourceX[0]) > 360 || Math.abs(sourceY[0]) > 360);
    double[] x =
        projected
            ? sourceX.clone()
            : new double[] {0.0 + Degrees.parse(record.field(Term.X), Term.X)};
    double[] y =
        projected
            ? sourceY.clone()
            : new double[] {0.0 + Degrees.parse(record.field(Term.Y), Term.Y)};
    if (projected) {
      toDegrees.apply(x, y);
    } else {
      sourceX[0] = x[0];
      sourceY[0] = y[0];
      fromDegrees.apply(sourceX, sourceY);
    }
    double year = Years.ofYear(record.field(Term.YEAR));
    boolean placed = Math.abs(x[0]) <= 180 && Math.abs(y[0]) <= 90;

    return new Occurrence(
        row,
        species,
        x[0],
        y[0],
        sourceX[0],
        sourceY[0],
        Double.isNaN(year) ? Years.ofDate(record.field(Term.DATE)) : year,
        placed ? null : defectOf(held),
        cells);
  }

  private static Occurrence.Defect defectOf(HeldRecord held) {
    FedRecord record = held.record();
    return new Occurrence.Defect(
        held.feed(),
        held.number(),
        "%s and %s are not a longitude and a latitude."
            .formatted(Cells.quote(record.field(Term.X)), Cells.quote(record.field(Term.Y))));
  }
}
