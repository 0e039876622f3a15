package org.rangecast.cleaning.gazetteer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.rangecast.geo.distance.Ellipsoid;
import org.rangecast.model.study.Length;

/** Listed places, each with a kind that may be empty. */
public record Places(List<Place> all) {
  /** A longitude and latitude, and what stands there, such as {@code province}. */
  public record Place(double x, double y, String kind) {}

  /** The discs of a radius around some places, filed under the cells of one degree they reach. */
  public static final class Discs {
    private static final int COLUMNS = 360;
    private static final int ROWS = 181;

    private record Disc(double x, double y, double longitudeReach) {}

    private final Map<Integer, List<Disc>> cells = new HashMap<>();
    private final BitSet reached = new BitSet(COLUMNS * ROWS);
    private final double metres;
    private final double latitudeReach;

    private Discs(List<Place> places, double metres) {
      this.metres = metres;
      latitudeReach = Ellipsoid.latitudeReach(metres);
      for (Place place : places) {
        var disc = new Disc(place.x(), place.y(), Ellipsoid.longitudeReach(place.y(), metres));
        int west = (int) Math.floor(disc.x() - disc.longitudeReach());
        int east = Math.min(west + COLUMNS - 1, (int) Math.floor(disc.x() + disc.longitudeReach()));
        for (int row = rowOf(disc.y() - latitudeReach);
            row <= rowOf(disc.y() + latitudeReach);
            row++) {
          for (int column = west; column <= east; column++) {
            int cell = row * COLUMNS + Math.floorMod(column, COLUMNS);
            cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(disc);
            reached.set(cell);
          }
        }
      }
    }

    /** Whether some place is at most the radius away, along the WGS 84 ellipsoid. */
    public boolean cover(double x, double y) {
      int cell = rowOf(y) * COLUMNS + Math.floorMod((int) Math.floor(x), COLUMNS);
      if (!reached.get(cell)) {
        return false;
      }
      for (Disc disc : cells.getOrDefault(cell, List.of())) {
        double apart = Math.abs(x - disc.x());
        if (Math.abs(y - disc.y()) <= latitudeReach
            && Math.min(apart, Math.abs(360 - apart)) <= disc.longitudeReach()
            && Ellipsoid.metres(x, y, disc.x(), disc.y()) <= metres) {
          return true;
        }
      }
      return false;
    }

    private static int rowOf(double y) {
      return (int) Math.max(0, Math.min(ROWS - 1, y + 90));
    }
  }

  /** Whether any place says what kind it is. */
  public boolean haveKinds() {
    return all.stream().anyMatch(place -> !place.kind().isEmpty());
  }

  public Places ofKind(Predicate<String> wanted) {
    return new Places(all.stream().filter(place -> wanted.test(place.kind())).toList());
  }

  public Discs within(Length radius) {
    return new Discs(all, radius.metres());
  }
}
