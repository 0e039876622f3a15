package org.rangecast.geo.vector;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.CsvOutput;
import org.sqlite.SQLiteConfig;

/** Reads one feature table of an OGC GeoPackage. */
final class GeoPackage {
  private static final int HEADER_BYTES = 8;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  /** Only real tables: a view is a query, which could run for ever. */
  private static final String LAYERS =
      """
      SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition
      FROM gpkg_geometry_columns g
      JOIN sqlite_master m ON lower(m.name) = lower(g.table_name) AND m.type = 'table'
      LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
      ORDER BY g.table_name""";

  private static final String OWN_TABLES =
      """
      SELECT count(*) FROM sqlite_master
      WHERE type = 'table' AND name IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')""";

  private record Layer(String table, String column, @Nullable Crs crs) {}

  private GeoPackage() {}

  static VectorLayer read(Path path, String name, @Nullable String chosen)
      throws SQLException, ParseException {
    var config = new SQLiteConfig();
    config.setReadOnly(true);
    try (Connection db = config.createConnection("jdbc:sqlite:" + path.toUri() + "?immutable=1")) {
      List<Layer> layers = layersOf(db);
      List<String> names = layers.stream().map(Layer::table).toList();
      int index = chosen == null ? (names.size() == 1 ? 0 : -1) : names.indexOf(chosen);
      if (index < 0) {
        throw new InputFault(
            name,
            null,
            names.isEmpty()
                ? "It holds no features."
                : "It is not clear which layer to read of: " + ColumnNames.list(names) + ".",
            "Save the layer that you want as a file of its own.");
      }
      return features(db, layers.get(index), name);
    }
  }

  private static List<Layer> layersOf(Connection db) throws SQLException {
    List<Layer> layers = new ArrayList<>();
    try (var statement = db.createStatement()) {
      try (ResultSet count = statement.executeQuery(OWN_TABLES)) {
        if (!count.next() || count.getInt(1) != 2) {
          return layers;
        }
      }
      try (ResultSet row = statement.executeQuery(LAYERS)) {
        while (row.next()) {
          layers.add(new Layer(row.getString(1), row.getString(2), crsOf(row)));
        }
      }
    }
    return layers;
  }

  private static @Nullable Crs crsOf(ResultSet layer) throws SQLException {
    String wkt = layer.getString(5);
    Crs defined = wkt == null || wkt.equals("undefined") ? null : DeclaredCrs.ofWkt(wkt);
    if (!"EPSG".equalsIgnoreCase(layer.getString(3))) {
      return defined;
    }
    int code = layer.getInt(4);
    return defined == null
        ? DeclaredCrs.ofEpsg(code)
        : new Crs("EPSG:" + code, defined.geographic());
  }

  private static VectorLayer features(Connection db, Layer layer, String name)
      throws SQLException, ParseException {
    String query = "SELECT * FROM \"" + layer.table().replace("\"", "\"\"") + "\"";
    try (var statement = db.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      List<String> fields = new ArrayList<>();
      for (int j = 1; j <= row.getMetaData().getColumnCount(); j++) {
        fields.add(row.getMetaData().getColumnName(j));
      }
      fields.removeIf(layer.column()::equalsIgnoreCase);
      List<Feature> features = new ArrayList<>();
      while (row.next()) {
        Map<String, String> properties = new LinkedHashMap<>();
        for (String field : fields) {
          Object value = row.getObject(field);
          if (value != null && !(value instanceof byte[])) {
            properties.put(
                field, value instanceof Double real ? CsvOutput.number(real) : value.toString());
          }
        }
        features.add(new Feature(geometry(row.getBytes(layer.column())), properties));
      }
      return new VectorLayer(name, layer.crs(), fields, features);
    }
  }

  private static Geometry geometry(byte @Nullable [] blob) throws ParseException {
    if (blob == null) {
      return new GeometryFactory().createPoint();
    }
    int start = HEADER_BYTES + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
    return new WKBReader().read(Arrays.copyOfRange(blob, start, blob.length));
  }
}
