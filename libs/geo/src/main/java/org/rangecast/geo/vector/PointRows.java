package org.rangecast.geo.vector;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.model.table.Row;
import org.rangecast.model.table.TableOptions;
import org.rangecast.model.table.TableReader;
import org.rangecast.model.table.TableRows;

/**
 * A vector file of points as a table: its attributes, then the columns {@link #X} and {@link #Y}. A
 * row's line is the feature's number.
 */
public final class PointRows implements TableRows {
  public static final String X = "geometry_x";
  public static final String Y = "geometry_y";

  private final VectorLayer layer;
  private final Iterator<Feature> features;
  private final List<String> columns;
  private long line;

  private PointRows(VectorLayer layer) {
    this.layer = layer;
    features = layer.features().iterator();
    List<String> names = new ArrayList<>(List.of(X, Y));
    names.addAll(layer.fields());
    List<String> unique = ColumnNames.unique(names);
    columns = new ArrayList<>(unique.subList(2, unique.size()));
    columns.addAll(List.of(X, Y));
  }

  /** The rows of a user's file of places, whether it is a vector file or a table. */
  public static TableRows open(InputFile file, LocalFiles files, TableOptions options) {
    return VectorReader.handles(file, files)
        ? new PointRows(VectorReader.read(file, files, options.sheet()))
        : TableReader.open(files.path(file), file.name(), options);
  }

  /** The coordinate system that the file behind some rows declares; a table declares none. */
  public static @Nullable Crs crsOf(TableRows rows) {
    return rows instanceof PointRows points ? points.layer.crs() : null;
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public @Nullable Row next() {
    if (!features.hasNext()) {
      return null;
    }
    Feature feature = features.next();
    String[] cells = new String[columns.size()];
    for (int j = 0; j < layer.fields().size(); j++) {
      cells[j] = Cells.trim(feature.text(layer.fields().get(j)));
    }
    Geometry shape = feature.geometry();
    boolean point = shape.getNumPoints() == 1;
    cells[cells.length - 2] = point ? CsvOutput.number(shape.getCoordinate().getX()) : "";
    cells[cells.length - 1] = point ? CsvOutput.number(shape.getCoordinate().getY()) : "";
    String defect =
        point || shape.isEmpty()
            ? null
            : "The feature is a " + shape.getGeometryType() + ", not one point.";
    return new Row(++line, cells, defect);
  }

  @Override
  public void close() {}
}
