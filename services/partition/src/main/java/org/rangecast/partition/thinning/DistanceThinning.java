package org.rangecast.partition.thinning;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.distance.Sphere;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.study.Length;
import org.rangecast.partition.places.Surface;

/**
 * Keeps records at least a distance apart, as spThin does (Aiello-Lammens and others 2015): the
 * record with most others too close goes, at random on a tie, until none is left too close. The
 * largest result of several tries is kept.
 */
public record DistanceThinning(Length distance, int repeats) implements Thinning {
  /** The sphere on which spThin measures. */
  static final Surface.Globe EARTH = new Surface.Globe(new Sphere(6_378_388));

  @Override
  public Kept thin(Input input) {
    var conflicts = Conflicts.among(points(input), EARTH.chord(distance.metres()));
    SplittableRandom random = Seeds.stream(input.seed(), "thinning");
    int[] best = new int[0];
    for (int i = 0; i < repeats; i++) {
      int[] kept = conflicts.resolve(random);
      best = kept.length > best.length ? kept : best;
    }
    Arrays.sort(best);
    return new Kept(
        best, String.format(Locale.ROOT, "at least %,.3f km apart", distance.kilometres()));
  }

  /** The presences as points on the globe. */
  static double[][] points(Input input) {
    double[] longitudes = input.presences().x().clone();
    double[] latitudes = input.presences().y().clone();
    if (!input.grid().crs().geographic()) {
      Transform.between(input.grid().crs(), Crs.WGS84).apply(longitudes, latitudes);
    }
    return EARTH.points(longitudes, latitudes);
  }
}
