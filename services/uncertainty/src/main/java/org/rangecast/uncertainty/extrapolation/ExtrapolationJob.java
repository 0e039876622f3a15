package org.rangecast.uncertainty.extrapolation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.MapJob;
import org.rangecast.mapping.MapKind;
import org.rangecast.mapping.Painter;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.grid.Grid;

/**
 * Holds one scenario's layers against the {@link Training} table, by every measure that is asked
 * for. A cell gets a result if it has all the continuous variables; categories do not mask it.
 */
public record ExtrapolationJob(
    Grid grid,
    ArtifactRef stack,
    ArtifactRef training,
    Training.Names names,
    ArtifactRef suitability,
    MapScale scale,
    MopSettings mop,
    boolean mess,
    @Nullable ShapeSettings shape)
    implements MapJob {
  public static final MapKind<ExtrapolationJob> KIND =
      new MapKind<>("extrapolation-maps", 1, ExtrapolationJob.class, "mapping extrapolation");
  public static final String BASIC = "mop-basic.tif";
  public static final String DISTANCE = "mop-distance.tif";
  public static final String UNSEEN = "unseen-categories.tif";

  /** The code in {@link #UNSEEN} of a new level in a category that some model depends on. */
  public static final int UNSEEN_AND_USED = 2;

  @Override
  public List<MapFile> files() {
    return measures().stream().flatMap(measure -> measure.files().stream()).toList();
  }

  @Override
  public double nanosPerCell() {
    return measures().stream().mapToDouble(Measure::nanosPerVariable).sum()
        * Math.max(1, names.continuous().size());
  }

  @Override
  public Painter open(Artifacts artifacts) {
    return new ExtrapolationPainter(this, artifacts);
  }

  /** The one list of measures. All but the first two need a continuous variable. */
  List<Measure> measures() {
    List<Measure> measures = new ArrayList<>();
    measures.add(new MopRanges(grid, names.continuous(), mop.detail()));
    if (!names.categorical().isEmpty()) {
      measures.add(new UnseenCategories(grid));
    }
    if (!names.continuous().isEmpty()) {
      if (mop.distance() != MopSettings.Measure.NONE) {
        measures.add(new MopDistance(grid, mop, names.rows()));
      }
      if (mess) {
        measures.add(new MessMaps(grid, names.continuous()));
      }
      if (shape != null) {
        measures.add(new ShapeMaps(grid, shape, scale));
      }
    }
    return measures;
  }
}
