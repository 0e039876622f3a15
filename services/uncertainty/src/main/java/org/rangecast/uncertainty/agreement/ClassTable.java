package org.rangecast.uncertainty.agreement;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.mapping.Area;
import org.rangecast.mapping.Drawing;
import org.rangecast.mapping.DrawnMap;
import org.rangecast.model.table.CsvOutput;

/** The true area of each class of one kind of map, in every group that has it. */
public record ClassTable(List<Row> rows) {
  /** One class in one group, whose map covers {@code mappedKm2} in all. */
  public record Row(
      String group, int code, String label, long cells, double km2, double mappedKm2) {}

  public static ClassTable of(Map<String, Drawing> groups, String file) {
    List<Row> rows = new ArrayList<>();
    groups.forEach((group, drawing) -> drawing.find(file).ifPresent(map -> add(group, map, rows)));
    return new ClassTable(rows);
  }

  public void write(OutputStream out) throws IOException {
    try (var csv =
        new CsvOutput(out, List.of("group", "code", "label", "cells", "km2", "percent"))) {
      for (Row row : rows) {
        csv.row(row.group, row.code, row.label, row.cells, row.km2, 100 * row.km2 / row.mappedKm2);
      }
    }
  }

  private static void add(String group, DrawnMap map, List<Row> rows) {
    double mapped = map.tally().total().km2();
    for (MapClass kind : map.file().spec().style().classes()) {
      Area area = map.tally().areas().get(kind.code());
      rows.add(new Row(group, kind.code(), kind.label(), area.cells(), area.km2(), mapped));
    }
  }
}
