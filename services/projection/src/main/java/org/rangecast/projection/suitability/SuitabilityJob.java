package org.rangecast.projection.suitability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.mapping.Drawing;
import org.rangecast.mapping.DrawnMap;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.MapJob;
import org.rangecast.mapping.MapKind;
import org.rangecast.mapping.Painter;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.maps.MapRecipe;
import org.rangecast.model.maps.MapSet.ScenarioMaps;
import org.rangecast.model.maps.Summary;

/**
 * Predicts one scenario with every fit, and makes all the maps that need the fits' own values.
 *
 * @param distributions on the cumulative scale, each fit's {@link RawDistribution} over this map
 */
public record SuitabilityJob(
    Grid grid,
    ArtifactRef stack,
    MapRecipe recipe,
    Products products,
    @Nullable ArtifactRef distributions)
    implements MapJob {
  public static final MapKind<SuitabilityJob> KIND =
      new MapKind<>("suitability-maps", 2, SuitabilityJob.class, "predicting suitability");

  @Override
  public List<MapFile> files() {
    return products.list(grid, recipe).stream().map(Product::file).toList();
  }

  @Override
  public double nanosPerCell() {
    return products.nanosPerCell();
  }

  @Override
  public Painter open(Artifacts artifacts) {
    return new SuitabilityPainter(
        StoredStack.open(artifacts, stack),
        artifacts.read(recipe.modelSet(), ModelSet.class),
        recipe,
        products,
        distributions == null ? List.of() : RawDistribution.read(artifacts.bytes(distributions)));
  }

  /** What the uncertainty service needs of this job's maps. */
  public ScenarioMaps handOn(
      Scenario scenario, Drawing drawing, DrawnMap shown, DrawnMap compared) {
    Summary basis = products.varianceStatistic();
    return new ScenarioMaps(
        scenario,
        stack,
        shown.content(),
        compared.content(),
        !products.variances()
            ? null
            : basis == null ? compared.content() : content(drawing, Products.nameOf(basis)),
        content(drawing, Products.REPLICATE_VARIANCE),
        content(drawing, Products.MODEL_VARIANCE),
        content(drawing, Products.QUARTILES));
  }

  private static @Nullable ArtifactRef content(Drawing drawing, String name) {
    return drawing.find(name).map(DrawnMap::content).orElse(null);
  }
}
