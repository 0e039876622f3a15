package org.rangecast.partition.preparation;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.table.TableReader;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.spatial.DistanceMatrix;
import org.rangecast.partition.spatial.SpatialFields;
import org.rangecast.partition.spatial.SpatialPredictor;
import org.rangecast.partition.spatial.SpatialSettings;

/**
 * The spatial predictors that a study asks for, written out and ready to be added to any places.
 *
 * @param values null if there are none to add
 * @param stack the stored layers to add to every scenario, if any
 */
record SpatialStep(
    @Nullable Function<Sites, Predictors> values, @Nullable ArtifactRef stack, boolean fromMatrix) {
  private static final SpatialStep NONE = new SpatialStep(null, null, false);

  static SpatialStep of(Sites all, Lookup lookup, @Nullable Terrain terrain, Job job) {
    SpatialSettings settings = job.settings().spatial();
    if (settings == null) {
      return NONE;
    }
    SpatialStep step = job.under("spatial", () -> make(settings, all, lookup, terrain, job));
    Sites table = step.addTo(all.withValues(all.values().select(List.of())));
    new Tables(job).samples("spatial-predictors.csv", table, List.of());
    if (settings.use() == SpatialSettings.Use.LAYER) {
      return NONE;
    }
    job.journal()
        .note("Spatial predictors were added: %s.", String.join(", ", table.values().names()));
    if (settings.add().stream().anyMatch(SpatialPredictor::usesPresences)) {
      job.journal()
          .warn(
              "The distances to presences count those that each fold tests on, so the"
                  + " cross-validated scores are too high. Judge the model on a survey.");
    }
    return step;
  }

  /** Whether there are values for places other than the samples. */
  boolean reaches(Sites others) {
    return values == null || (others.located() && !fromMatrix);
  }

  Sites addTo(Sites sites) {
    return values == null ? sites : sites.withMoreValues(values.apply(sites));
  }

  private static SpatialStep make(
      SpatialSettings settings, Sites all, Lookup lookup, @Nullable Terrain terrain, Job job) {
    List<String> names = settings.variables().stream().map(Variable::name).toList();
    for (String name : names) {
      if (lookup.hasLayer(name) || all.values().names().contains(name)) {
        throw new InputFault("There is already a variable " + name + ".", "Rename that variable.");
      }
    }
    if (settings.matrix() != null) {
      var matrix = TableReader.read(job.file(settings.matrix()), job.work());
      Predictors distances = DistanceMatrix.toNearestPresence(matrix, all, settings);
      return new SpatialStep(sites -> distances, null, true);
    }
    Grid grid = Frames.of(all, lookup);
    Sites presences = all.only(SampleKind.PRESENCE);
    if (terrain == null) {
      var fields = SpatialFields.overRows(settings, presences, all, grid.crs());
      return new SpatialStep(sites -> fields.at(sites.x(), sites.y()), null, false);
    }
    var fields = SpatialFields.overCells(settings, presences, terrain.allCells());
    ArtifactRef stack = StoredStack.store(job.work(), fields.asLayers(terrain.layers()));
    var map = new MapSpec(grid, names, CellType.FLOAT32, MapStyle.PLAIN);
    job.journal()
        .outputs
        .put(
            "spatial-predictors.tif",
            job.work().put(out -> Cog.write(map, StoredStack.open(job.work(), stack), out)));
    return new SpatialStep(sites -> fields.at(sites.x(), sites.y()), stack, false);
  }
}
