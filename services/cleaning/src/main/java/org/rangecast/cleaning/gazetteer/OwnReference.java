package org.rangecast.cleaning.gazetteer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.vector.Feature;
import org.rangecast.geo.vector.PointRows;
import org.rangecast.geo.vector.VectorLayer;
import org.rangecast.geo.vector.VectorReader;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Degrees;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.Table;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableRows;

/** A user's file of places or outlines, with the columns or the field that the study names. */
public record OwnReference(
    InputFile file, @Nullable String x, @Nullable String y, @Nullable String field) {

  /** The places that have coordinates, on WGS 84. */
  Places places(LocalFiles files, Reference reference) {
    try (TableRows rows = PointRows.open(file, files, TableOptions.DETECT)) {
      Table table = Table.of(file.name(), rows);
      double[] xs = coordinates(table, x, Term.X);
      double[] ys = coordinates(table, y, Term.Y);
      Crs crs = PointRows.crsOf(rows);
      Transform.between(crs == null ? Crs.WGS84 : crs, Crs.WGS84).apply(xs, ys);
      boolean hotspots = reference == Reference.HOTSPOTS;
      int kind = table.indexOf(hotspots ? "taxa" : "type");
      int real = hotspots ? table.indexOf("determination") : -1;
      int capital = reference == Reference.CAPITALS ? table.indexOf("capital") : -1;
      List<Places.Place> places = new ArrayList<>();
      for (int row = 0; row < table.rows(); row++) {
        boolean listed =
            (real < 0 || !table.text(row, real).equalsIgnoreCase("true"))
                && (capital < 0 || !Cells.missing(table.text(row, capital)));
        if (listed && Math.abs(xs[row]) <= 360 && Math.abs(ys[row]) <= 90) {
          places.add(new Places.Place(xs[row], ys[row], kind < 0 ? "" : table.text(row, kind)));
        }
      }
      if (places.isEmpty()) {
        throw new InputFault(
            file.name(),
            null,
            "No row has a longitude and latitude.",
            "Name their columns with x and y.");
      }
      return new Places(places.stream().distinct().toList());
    }
  }

  /** The features that have an area, on WGS 84. */
  public VectorLayer polygons(LocalFiles files) {
    VectorLayer layer = VectorReader.read(file, files);
    layer.polygons();
    Transform transform = Transform.between(layer.crsOr(Crs.WGS84), Crs.WGS84);
    List<Feature> features = new ArrayList<>();
    for (Feature feature : layer.features()) {
      if (feature.geometry().getDimension() == 2 && !feature.geometry().isEmpty()) {
        var shape = transform.apply(feature.geometry());
        var box = shape.getEnvelopeInternal();
        if (!(box.getMinX() >= -540
            && box.getMaxX() <= 540
            && box.getMinY() >= -90.001
            && box.getMaxY() <= 90.001)) {
          throw new InputFault(
              file.name(),
              null,
              "Its polygons do not lie on the globe.",
              "Give the file its coordinate system (for a Shapefile, its .prj file).");
        }
        features.add(new Feature(shape, feature.properties()));
      }
    }
    return new VectorLayer(layer.source(), Crs.WGS84, layer.fields(), features);
  }

  private static double[] coordinates(Table table, @Nullable String chosen, Term axis) {
    int column = table.indexOf(axis == Term.X ? PointRows.X : PointRows.Y);
    column = column >= 0 ? column : ColumnAliases.find(table.columns(), axis);
    if (chosen != null || column < 0) {
      column = table.require(chosen == null ? axis.darwinCore() : chosen);
    }
    return table.texts(column).stream().mapToDouble(text -> Degrees.parse(text, axis)).toArray();
  }
}
