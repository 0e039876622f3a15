package org.rangecast.partition.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.partition.places.Sites;

/** Gives predictor values to the tables that come with a species' own records. */
record Companions(Job job, Sources sources) {
  /** The samples followed by the user's background table, if there is one. */
  Sites withBackground(Sites samples, Lookup lookup) {
    if (sources.background() == null) {
      return samples;
    }
    Observations table = read(sources.background());
    return samples.plus(
        UsableRows.of(table, lookup, "rows of " + table.name(), job.journal()).sites());
  }

  /** The usable places of the species' group within its area; null if there are none. */
  @Nullable Sites targetGroup(Lookup lookup, @Nullable Terrain terrain) {
    Observations table = sources.targetGroup() == null ? null : read(sources.targetGroup());
    if (table == null || !lookup.missingFrom(table).isEmpty()) {
      return null;
    }
    Sites all = lookup.sites(table);
    Sites usable = all.take(all.rowsWhere(all.values()::complete));
    if (terrain != null && terrain.area().outlined()) {
      usable = usable.take(terrain.area().rowsInside(usable.x(), usable.y()));
    }
    return usable.rows() == 0
        ? null
        : Sites.of(SampleKind.BACKGROUND, usable.x(), usable.y(), usable.values());
  }

  /** The stored samples of each survey that has a usable row. */
  List<ArtifactRef> surveys(Lookup lookup, SpatialStep spatial) {
    List<ArtifactRef> stored = new ArrayList<>();
    for (ArtifactRef survey : sources.surveys()) {
      Observations table = read(survey);
      var usable =
          UsableRows.of(table, lookup, "rows of the survey " + table.name(), job.journal());
      Sites sites = spatial.addTo(usable.sites());
      int[] complete = sites.rowsWhere(sites.values()::complete);
      if (complete.length == 0) {
        job.journal()
            .warn(
                "The survey %s has no usable row and is not scored. Check its coordinates and"
                    + " their system.",
                table.name());
      } else {
        int[] rows = Arrays.stream(complete).map(i -> usable.rows()[i] + 1).toArray();
        var source = new Samples.Source(table.name(), rows);
        stored.add(job.work().putJson(sites.take(complete).asSamples(List.of(), source)));
      }
    }
    return stored;
  }

  private Observations read(ArtifactRef table) {
    return job.work().read(table, Observations.class);
  }
}
