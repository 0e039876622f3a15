package org.rangecast.partition.area;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.geojson.GeoJsonWriter;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

/**
 * The cells of a grid that an outline touches, however slightly. They are worked out for one row of
 * tiles at a time, at a bit for each cell.
 */
public final class Area {
  /**
   * An edge that runs along a line between cells, to within this part of a cell, enters neither.
   */
  private static final double GRAZE = 1e-9;

  private static final int GEOJSON_DECIMALS = 5;

  private final Grid grid;
  private final @Nullable Geometry outline;

  /** The edges in columns and rows, once for each turn by which longitudes may differ. */
  private final List<List<LineSegment>> copies = new ArrayList<>();

  /** The cells that valid polygons touch, or all cells if there is no outline. */
  public Area(Grid grid, @Nullable Geometry outline) {
    this.grid = grid;
    this.outline = outline;
    if (outline != null) {
      for (double turn : Outlines.turns(grid.crs())) {
        var box = outline.getEnvelopeInternal();
        if (box.getMinX() + turn < grid.east() && box.getMaxX() + turn > grid.west()) {
          copies.add(edges(outline, turn));
        }
      }
    }
  }

  public boolean outlined() {
    return outline != null;
  }

  /** Text that is equal for equal outlines. */
  public String fingerprint() {
    return outline == null ? "" : Sha256.of(new WKBWriter().write(outline));
  }

  /** For each row of cells in a row of tiles, the columns that belong to the area. */
  public BitSet[] band(int tileRow) {
    int top = tileRow * Grid.TILE;
    BitSet[] rows = new BitSet[Math.min(Grid.TILE, grid.rows() - top)];
    for (int r = 0; r < rows.length; r++) {
      rows[r] = new BitSet();
      rows[r].set(0, outline == null ? grid.columns() : 0);
    }
    for (List<LineSegment> edges : copies) {
      List<List<Double>> crossings = new ArrayList<>();
      Arrays.stream(rows).forEach(row -> crossings.add(new ArrayList<>()));
      edges.forEach(edge -> trace(edge, top, rows, crossings));
      for (int r = 0; r < rows.length; r++) {
        List<Double> across = crossings.get(r);
        across.sort(null);
        for (int i = 0; i + 1 < across.size(); i += 2) {
          mark(rows[r], across.get(i), across.get(i + 1));
        }
      }
    }
    return rows;
  }

  /** The positions, in order, of those points that lie in a cell of the area. */
  public int[] rowsInside(double[] x, double[] y) {
    long[] cells = new long[x.length];
    Arrays.setAll(cells, i -> grid.cellAt(x[i], y[i]));
    BitSet inside = new BitSet();
    for (int tileRow = 0; tileRow * Grid.TILE < grid.rows(); tileRow++) {
      BitSet[] band = band(tileRow);
      for (int i = 0; i < cells.length; i++) {
        if (cells[i] != Grid.OUTSIDE && grid.rowOf(cells[i]) / Grid.TILE == tileRow) {
          inside.set(i, band[grid.rowOf(cells[i]) % Grid.TILE].get(grid.columnOf(cells[i])));
        }
      }
    }
    return IntStream.range(0, cells.length).filter(inside::get).toArray();
  }

  /** The outline as a GeoJSON feature in longitude and latitude; null if it has no such form. */
  public byte @Nullable [] geoJson() {
    if (outline == null) {
      return null;
    }
    Geometry degrees = Outlines.convert(outline, Transform.between(grid.crs(), Crs.WGS84));
    if (!Arrays.stream(degrees.getCoordinates()).allMatch(Coordinate::isValid)) {
      return null;
    }
    var writer = new GeoJsonWriter(GEOJSON_DECIMALS);
    writer.setEncodeCRS(false);
    writer.setForceCCW(true);
    return ("{\"type\":\"Feature\",\"properties\":{},\"geometry\":" + writer.write(degrees) + "}\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Marks the cells that an edge passes through, and notes where it crosses rows' centre lines. */
  private void trace(LineSegment edge, int top, BitSet[] rows, List<List<Double>> crossings) {
    double first = Math.max(top, Math.floor(edge.minY() + GRAZE));
    double end = Math.min(top + rows.length, Math.ceil(edge.maxY() - GRAZE));
    for (int row = (int) Math.min(first, end); row < end && row >= first; row++) {
      if (edge.isHorizontal()) {
        mark(rows[row - top], edge.minX(), edge.maxX());
        continue;
      }
      double entry = columnAt(edge, Math.max(row, edge.minY()));
      double exit = columnAt(edge, Math.min(row + 1, edge.maxY()));
      mark(rows[row - top], Math.min(entry, exit), Math.max(entry, exit));
      double centre = row + 0.5;
      if ((edge.p0.y <= centre) != (edge.p1.y <= centre)) {
        crossings.get(row - top).add(columnAt(edge, centre));
      }
    }
  }

  private static double columnAt(LineSegment edge, double row) {
    return edge.p0.x + (row - edge.p0.y) / (edge.p1.y - edge.p0.y) * (edge.p1.x - edge.p0.x);
  }

  private void mark(BitSet row, double from, double to) {
    double first = Math.max(0, Math.floor(from + GRAZE));
    double end = Math.min(grid.columns(), Math.ceil(to - GRAZE));
    if (first < end) {
      row.set((int) first, (int) end);
    }
  }

  private List<LineSegment> edges(Geometry shape, double turn) {
    List<LineSegment> edges = new ArrayList<>();
    for (Object line : LinearComponentExtracter.getLines(shape)) {
      if (line instanceof LinearRing ring) {
        Coordinate last = null;
        for (Coordinate corner : ring.getCoordinates()) {
          var next =
              new Coordinate(
                  (corner.x + turn - grid.west()) / grid.cellWidth(),
                  (grid.north() - corner.y) / grid.cellHeight());
          if (last != null) {
            edges.add(new LineSegment(last, next));
          }
          last = next;
        }
      }
    }
    return edges;
  }
}
