package org.rangecast.partition.preparation;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.AlignedStack;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Splits;
import org.rangecast.partition.folds.Zones;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.places.Spread;
import org.rangecast.partition.places.Surface;
import org.rangecast.partition.sampling.AbsenceSettings;
import org.rangecast.partition.sampling.Amount;
import org.rangecast.partition.sampling.BackgroundSettings;
import org.rangecast.partition.sampling.BiasSurface;
import org.rangecast.partition.sampling.CellDraw;
import org.rangecast.partition.sampling.CellWeight;
import org.rangecast.partition.sampling.PseudoAbsences;

/**
 * Adds what the presences are contrasted with: pseudo-absences, and then background.
 *
 * @param terrain null if there are no layers of the study's variables
 * @param records the presences and true absences before thinning
 * @param zones the spatial folds, if there are any
 */
record Contrast(Job job, @Nullable Terrain terrain, Sites records, @Nullable Zones zones) {
  private static final int MOST_PAIRED = 3000;

  /**
   * The samples with the drawn rows after them.
   *
   * @param targetGroup the places of the species' group within the area, if it has a group
   */
  Sites addTo(Sites samples, @Nullable Sites targetGroup) {
    Sites observed = samples.without(SampleKind.BACKGROUND);
    AbsenceSettings absences = job.settings().absences();
    Sites all =
        absences == null
            ? samples
            : samples.plus(job.under("absences", () -> absences(absences, observed)));
    if (job.settings().background().chosenMethod() == BackgroundSettings.Method.TARGET_GROUP) {
      return all.without(SampleKind.BACKGROUND)
          .plus(job.under("background", () -> sampleOf(targetGroup, observed)));
    }
    boolean hasBackground = samples.kinds().contains(SampleKind.BACKGROUND);
    boolean asked = job.written("background");
    boolean asGiven = job.table() && samples.kinds().contains(SampleKind.ABSENCE);
    if (hasBackground || (asGiven && (!asked || terrain == null))) {
      if (asked || (job.settings().area() != null && absences == null)) {
        job.journal()
            .warn(
                "The table is fitted as given, so no background was drawn for partition.%s.",
                asked ? "background" : "area");
      }
      return all;
    }
    return all.plus(job.under("background", () -> background(observed)));
  }

  private Terrain requireTerrain() {
    if (terrain == null) {
      throw new InputFault(
          "There are presences, but no layers of all their predictors to draw other places from.",
          "Add rows with the response 0 to the table, a background table, or such layers.");
    }
    return terrain;
  }

  private Sites absences(AbsenceSettings settings, Sites observed) {
    CellDraw.Quotas quotas = settings.amount().quotas(observed, zones);
    Sites drawn =
        new PseudoAbsences(settings, requireTerrain().cells(), job.seed())
            .draw(observed.only(SampleKind.PRESENCE), records, quotas);
    if (drawn.rows() == 0) {
      throw new InputFault(
          "No cell of the area can be a pseudo-absence.", "Widen the area, or relax the limits.");
    }
    if (drawn.rows() < quotas.total()) {
      job.journal()
          .warn(
              "Only %,d of the %,d pseudo-absences could be drawn. Widen the area for more.",
              drawn.rows(), quotas.total());
    }
    job.journal()
        .note(
            "%,d pseudo-absences were drawn%s among the cells without a record%s%s%s.",
            drawn.rows(),
            within(quotas),
            settings.beyond() == null
                ? ""
                : ", over " + kilometres(settings.beyond().metres()) + " from any presence",
            settings.outsideEnvelope() ? ", outside the presences' climatic envelope" : "",
            settings.kmeans() ? ", one from each k-means cluster of the environment" : "");
    return drawn;
  }

  private Sites background(Sites observed) {
    Terrain area = requireTerrain();
    BackgroundSettings settings = job.settings().background();
    CellDraw.Quotas quotas = settings.amount().quotas(observed, zones);
    String bias = settings.bias();
    String how;
    Sites drawn;
    if (bias != null) {
      try (RasterFile raster = RasterFile.open(job.work().path(job.file(bias)), bias)) {
        var aligned = AlignedStack.onto(raster, area.grid());
        drawn = draw(quotas, BiasSurface.weights(aligned, settings.effect(), bias));
      }
      boolean direct = settings.effect() == BiasSurface.Effect.DIRECT;
      how = "more often where " + job.file(bias).baseName() + (direct ? " is high" : " is low");
    } else if (settings.chosenMethod() == BackgroundSettings.Method.THICKENED) {
      Sites presences = observed.only(SampleKind.PRESENCE);
      Surface surface = Surface.of(area.grid().crs());
      double radius =
          settings.radius() == null ? meanDistance(presences, surface) : settings.radius().metres();
      drawn = draw(quotas, CellWeight.thickened(presences, surface, radius));
      how = "in proportion to the number of presences within " + kilometres(radius);
    } else {
      boolean shared = settings.recordCells() && quotas.counts().length == 1;
      drawn = shared ? area.randomBackground(quotas.total()) : draw(quotas, CellWeight.EQUAL);
      how = "at random";
    }
    if (drawn.rows() == 0) {
      throw new InputFault(
          "No cell of the area has a weight above 0 to be drawn as background.",
          "Widen the area or the radius, or check the bias raster.");
    }
    job.journal().note("%,d background cells were drawn%s %s.", drawn.rows(), within(quotas), how);
    if (drawn.rows() < quotas.total() && job.written("background")) {
      job.journal()
          .warn(
              "Only %,d of the %,d background cells could be drawn, as no more qualify.",
              drawn.rows(), quotas.total());
    }
    return drawn;
  }

  private Sites draw(CellDraw.Quotas quotas, CellWeight weight) {
    Terrain area = requireTerrain();
    boolean anyCell = job.settings().background().recordCells();
    return area.background(quotas, anyCell ? weight : weight.withoutCellsOf(records, area.grid()));
  }

  private Sites sampleOf(@Nullable Sites group, Sites observed) {
    if (group == null) {
      throw new InputFault(
          "A target group needs records of other species in the same group and area.",
          "Add such records to the study, or use method: random.");
    }
    Amount amount = job.settings().background().amount();
    CellDraw.Quotas quotas = amount.quotas(observed, zones);
    int[] room = quotas.counts().clone();
    int[] order = IntStream.range(0, group.rows()).toArray();
    Splits.shuffle(order, Seeds.stream(job.seed(), "background/target-group"));
    int[] rows =
        Arrays.stream(order)
            .filter(
                i ->
                    room[quotas.map().foldAt(group.x()[i], group.y()[i], group.valuesAt(i)) - 1]--
                        > 0)
            .sorted()
            .toArray();
    job.journal()
        .note(
            "The background is %,d places where species of the group were recorded.", rows.length);
    return group.take(rows);
  }

  private static double meanDistance(Sites presences, Surface surface) {
    Sites some = presences.take(Spread.rows(presences.rows(), MOST_PAIRED));
    double[][] points = surface.points(some.x(), some.y());
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        sum += surface.metres(points[i], points[j]);
      }
    }
    return 2 * sum / points.length / (points.length - 1);
  }

  private static String within(CellDraw.Quotas quotas) {
    return quotas.counts().length > 1 ? ", in each fold by its share of the presences," : "";
  }

  private static String kilometres(double metres) {
    return String.format(Locale.ROOT, "%,.1f km", metres / 1000);
  }
}
