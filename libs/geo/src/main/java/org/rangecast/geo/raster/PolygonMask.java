package org.rangecast.geo.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.rangecast.geo.crs.Transform;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;

/**
 * The cells of a grid that some polygons touch: those whose centre is inside, and those that an
 * outline runs through. An outline that only follows a cell's edge does not touch it.
 */
public final class PolygonMask {
  /** How far into a cell, as a share of its side, an outline must reach. */
  private static final double REACH = 1e-6;

  /**
   * Long edges bend in another coordinate system, so they are first cut to this share of a shape.
   */
  private static final double LONGEST_EDGE = 0.005;

  private final Grid grid;

  /** The outlines, in cells from the grid's north-west corner, each edge pointing south. */
  private final List<LineSegment> edges = new ArrayList<>();

  private PolygonMask(Grid full, Geometry inCells) {
    Envelope box = inCells.getEnvelopeInternal();
    int column = Math.min(full.columns() - 1, (int) (box.getMinX() + REACH));
    int row = Math.min(full.rows() - 1, (int) (box.getMinY() + REACH));
    this.grid =
        new Grid(
            full.west() + column * full.cellWidth(),
            full.north() - row * full.cellHeight(),
            full.cellWidth(),
            full.cellHeight(),
            Math.max(1, (int) Math.ceil(box.getMaxX() - REACH) - column),
            Math.max(1, (int) Math.ceil(box.getMaxY() - REACH) - row),
            full.crs());
    Geometry moved = AffineTransformation.translationInstance(-column, -row).transform(inCells);
    for (Object ring : LinearComponentExtracter.getLines(moved)) {
      Coordinate[] points = ((Geometry) ring).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        boolean southward = points[i - 1].y <= points[i].y;
        edges.add(new LineSegment(points[southward ? i - 1 : i], points[southward ? i : i - 1]));
      }
    }
  }

  /** The mask of polygons in any coordinate system; empty if they miss the grid. */
  public static Optional<PolygonMask> of(List<Geometry> polygons, Crs crs, Grid grid) {
    var toCells =
        AffineTransformation.translationInstance(-grid.west(), -grid.north())
            .scale(1 / grid.cellWidth(), -1 / grid.cellHeight());
    var extent = new Envelope(0, grid.columns(), 0, grid.rows());
    List<Geometry> parts = new ArrayList<>();
    for (Geometry polygon : polygons) {
      Geometry converted = convert(polygon, Transform.between(crs, grid.crs()));
      for (int turn : grid.crs().geographic() ? new int[] {-360, 0, 360} : new int[] {0}) {
        Geometry part =
            toCells.transform(
                AffineTransformation.translationInstance(turn, 0).transform(converted));
        if (part.getEnvelopeInternal().intersects(extent)) {
          parts.addAll(areasOf(part.isValid() ? part : GeometryFixer.fix(part)));
        }
      }
    }
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    var factory = parts.get(0).getFactory();
    List<Geometry> inside =
        areasOf(
            OverlayNGRobust.overlay(
                OverlayNGRobust.union(parts), factory.toGeometry(extent), OverlayNG.INTERSECTION));
    return inside.isEmpty()
        ? Optional.empty()
        : Optional.of(new PolygonMask(grid, factory.buildGeometry(inside)));
  }

  /** The smallest part of the grid that holds the touched cells. */
  public Grid grid() {
    return grid;
  }

  /** Whether each cell of a window of {@link #grid} is touched, in row order. */
  public boolean[] touched(Window window) {
    boolean[] touched = new boolean[window.cells()];
    boolean[] crossings = new boolean[window.cells()];
    for (LineSegment edge : edges) {
      int end = (int) Math.min(window.row() + window.height(), Math.ceil(edge.p1.y - REACH));
      for (int row = Math.max(window.row(), (int) (edge.p0.y + REACH)); row < end; row++) {
        mark(edge, row, window, touched, crossings);
      }
    }
    // A centre is inside if an odd number of edges cross its row to the west of it.
    for (int start = 0; start < touched.length; start += window.width()) {
      boolean inside = false;
      for (int i = start; i < start + window.width(); i++) {
        inside ^= crossings[i];
        touched[i] |= inside;
      }
    }
    return touched;
  }

  private static void mark(
      LineSegment edge, int row, Window window, boolean[] touched, boolean[] crossings) {
    int start = (row - window.row()) * window.width();
    double entry = (edge.p0.y >= row ? edge.p0.x : xAt(edge, row)) - window.column();
    double exit = (edge.p1.y <= row + 1 ? edge.p1.x : xAt(edge, row + 1)) - window.column();
    int first = (int) Math.max(0, Math.min(entry, exit) + REACH);
    int end = (int) Math.min(window.width(), Math.ceil(Math.max(entry, exit) - REACH));
    if (first < end) {
      Arrays.fill(touched, start + first, start + end, true);
    }
    double centre = row + 0.5;
    if (edge.p0.y <= centre && centre < edge.p1.y) {
      int firstEast = (int) Math.max(0, Math.ceil(xAt(edge, centre) - window.column() - 0.5));
      if (firstEast < window.width()) {
        crossings[start + firstEast] ^= true;
      }
    }
  }

  private static double xAt(LineSegment edge, double y) {
    return edge.p0.x + (edge.p1.x - edge.p0.x) * (y - edge.p0.y) / (edge.p1.y - edge.p0.y);
  }

  private static Geometry convert(Geometry polygon, Transform transform) {
    double size = polygon.getEnvelopeInternal().getDiameter();
    if (transform.isIdentity() || size == 0) {
      return polygon;
    }
    var densifier = new Densifier(polygon);
    densifier.setDistanceTolerance(size * LONGEST_EDGE);
    densifier.setValidate(false);
    return GeometryFixer.fix(transform.apply(densifier.getResultGeometry()));
  }

  private static List<Geometry> areasOf(Geometry shape) {
    List<Geometry> areas = new ArrayList<>();
    PolygonExtracter.getPolygons(shape, areas);
    areas.removeIf(area -> area.getArea() == 0);
    return areas;
  }
}
