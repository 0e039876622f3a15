package org.rangecast.projection.suitability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.MapJob;
import org.rangecast.mapping.MapKind;
import org.rangecast.mapping.Painter;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.maps.MapRecipe;

/**
 * The first of cumulative output's two passes. It draws nothing, and notes each fit's raw values.
 */
public record DistributionJob(
    Grid grid, ArtifactRef stack, MapRecipe recipe, int fits, double nanosPerCell)
    implements MapJob {
  public static final MapKind<DistributionJob> KIND =
      new MapKind<>("raw-distributions", 1, DistributionJob.class, "summing raw output");

  /** How many values are kept over all fits. A map with no more than this is exact. */
  private static final int KEPT_VALUES = 2_000_000;

  private static final int KEPT_OF_LARGE_MAP = 1 << 15;

  @Override
  public List<MapFile> files() {
    return List.of();
  }

  @Override
  public Painter open(Artifacts artifacts) {
    var models = artifacts.read(recipe.modelSet(), ModelSet.class);
    var predictor = new TilePredictor(StoredStack.open(artifacts, stack), models, recipe);
    RawDistribution[] block = new RawDistribution[fits];
    Arrays.fill(block, RawDistribution.EMPTY);
    return new Painter() {
      @Override
      public void paint(Window tile, Canvas canvas) {
        predictor.predict(
            tile,
            (cells, perFit) ->
                Arrays.setAll(block, f -> merge(block[f], RawDistribution.of(perFit[f]), 4)));
      }

      @Override
      public ArtifactRef notes() {
        return artifacts.putBytes(
            RawDistribution.bytes(Arrays.stream(block).map(d -> d.thinned(limit())).toList()));
      }
    };
  }

  /** Joins the blocks' notes. Halving keeps both the memory and the error to their logarithm. */
  List<RawDistribution> join(List<ArtifactRef> notes, Artifacts artifacts) {
    if (notes.size() == 1) {
      return RawDistribution.read(artifacts.bytes(notes.get(0)));
    }
    var first = join(notes.subList(0, notes.size() / 2), artifacts);
    var second = join(notes.subList(notes.size() / 2, notes.size()), artifacts);
    return IntStream.range(0, fits).mapToObj(f -> merge(first.get(f), second.get(f), 1)).toList();
  }

  private RawDistribution merge(RawDistribution one, RawDistribution other, int slack) {
    return one.plus(other).thinned(slack * limit());
  }

  private int limit() {
    int share = KEPT_VALUES / fits;
    return grid.cells() <= share
        ? share
        : Math.max(KEPT_OF_LARGE_MAP / 8, Math.min(share, KEPT_OF_LARGE_MAP));
  }
}
