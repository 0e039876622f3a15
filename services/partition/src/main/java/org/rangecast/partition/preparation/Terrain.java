package org.rangecast.partition.preparation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.rangecast.geo.vector.VectorReader;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.partition.area.Area;
import org.rangecast.partition.area.AreaSettings;
import org.rangecast.partition.area.Outlines;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.sampling.AreaCells;
import org.rangecast.partition.sampling.AreaProfile;
import org.rangecast.partition.sampling.CellDraw;
import org.rangecast.partition.sampling.CellWeight;
import org.rangecast.runtime.stage.Step;

/**
 * The present's layers within a species' calibration area. What does not depend on the records is a
 * kept step, so species that share an area share its passes over the layers.
 *
 * @param stack the stored stack from which {@code layers} were chosen
 */
record Terrain(Job job, ArtifactRef stack, StoredStack layers, Area area) {
  private static final Step<AreaProfile> PROFILE = new Step<>("area-profile", 1, AreaProfile.class);
  private static final Step<ArtifactRef> RANDOM_CELLS =
      new Step<>("random-background", 1, ArtifactRef.class);

  /**
   * Draws the area that the study asks for around the presences. There is none for a prepared table
   * with a predictor that no layer has.
   *
   * @param groups the group of each record, usable or not, if hulls are drawn by group
   */
  static @Nullable Terrain around(
      UsableRows records,
      @Nullable List<String> groups,
      ArtifactRef stack,
      Lookup lookup,
      Job job) {
    List<String> names = records.sites().values().names();
    if (lookup.layers() == null || !names.stream().allMatch(lookup::hasLayer)) {
      return null;
    }
    StoredStack layers = lookup.layers().select(names);
    AreaSettings settings = job.settings().area();
    if (settings == null) {
      return new Terrain(job, stack, layers, new Area(layers.grid(), null));
    }
    int[] rows = records.sites().rowsOf(SampleKind.PRESENCE);
    Sites presences = records.sites().take(rows);
    List<String> own =
        groups == null || settings.group() == null
            ? null
            : Arrays.stream(rows).mapToObj(row -> groups.get(records.rows()[row])).toList();
    Geometry outline =
        job.under(
            "area", () -> outline(settings, presences, own, Frames.of(presences, lookup), job));
    return new Terrain(job, stack, layers, new Area(layers.grid(), outline));
  }

  /** The area's profile. An outlined area is also reported, and refused if it is empty. */
  AreaProfile review(Sites presences) {
    AreaProfile profile = profile();
    if (!area.outlined()) {
      return profile;
    }
    if (profile.cells() == 0) {
      throw job.fault(
          "area",
          "The area touches no cell that has every layer.",
          "Check where its polygons lie, and that their file states its coordinate system.");
    }
    job.journal().note("The calibration area has %,d cells.", profile.cells());
    int outside = presences.rows() - area.rowsInside(presences.x(), presences.y()).length;
    if (outside > 0) {
      job.journal()
          .warn(
              "The calibration area leaves out %,d of the %,d presences. They are still fitted.",
              outside, presences.rows());
    }
    byte[] outline = area.geoJson();
    if (outline != null) {
      job.journal().outputs.put("area.geojson", job.work().putBytes(outline));
    }
    return profile;
  }

  Grid grid() {
    return layers.grid();
  }

  Terrain select(List<String> names) {
    return new Terrain(job, stack, layers.select(names), area);
  }

  AreaCells cells() {
    return new AreaCells(layers, area, job.work()::progress);
  }

  /** All cells that have every layer, in the area or not. */
  AreaCells allCells() {
    return new AreaCells(layers, new Area(grid(), null), job.work()::progress);
  }

  private AreaProfile profile() {
    return job.work()
        .derive(
            PROFILE,
            List.of(stack, layers.variables(), area.fingerprint(), job.seed()),
            () -> AreaProfile.of(cells(), Seeds.derive(job.seed(), "area-profile")));
  }

  Sites background(CellDraw.Quotas quotas, CellWeight weight) {
    long seed = Seeds.derive(job.seed(), "background");
    return CellDraw.draw(cells(), SampleKind.BACKGROUND, quotas, weight, seed).sites();
  }

  /** Background drawn with equal weights anywhere in the area. */
  Sites randomBackground(int count) {
    ArtifactRef drawn =
        job.work()
            .derive(
                RANDOM_CELLS,
                List.of(stack, layers.variables(), area.fingerprint(), count, job.seed()),
                () -> {
                  Sites sites = background(CellDraw.Quotas.anywhere(count), CellWeight.EQUAL);
                  return job.work().putJson(sites.asSamples(List.of(), null));
                });
    Samples cells = job.work().read(drawn, Samples.class);
    return Sites.of(SampleKind.BACKGROUND, cells.x(), cells.y(), cells.predictors());
  }

  private static Geometry outline(
      AreaSettings settings, Sites presences, @Nullable List<String> groups, Grid grid, Job job) {
    job.work().progress("drawing the calibration area");
    var outlines = new Outlines(grid.crs(), presences.x(), presences.y());
    String file = settings.file();
    if (file != null) {
      var polygons = VectorReader.read(job.file(file), job.work());
      return settings.mask() != null ? outlines.mask(polygons) : outlines.polygon(polygons);
    }
    if (settings.group() != null && groups == null) {
      throw job.fault(
          "area/group",
          "The records come with no column " + settings.group() + ".",
          "Name a column of the occurrences, or leave out group.");
    }
    return settings.buffer() == null || settings.hull()
        ? outlines.hull(groups, settings.buffer())
        : outlines.buffer(settings.buffer());
  }
}
