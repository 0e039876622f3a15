package org.rangecast.projection.suitability;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.rangecast.mapping.Drawing;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.maps.LimitedFits;
import org.rangecast.model.maps.MapRecipe;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/**
 * What the cumulative scale needs beyond the others, as a cell's value depends on the whole map.
 */
public final class Cumulative {
  private static final Step<ArtifactRef> WHOLE_MAP =
      new Step<>("raw-distributions-joined", 1, ArtifactRef.class);
  private static final Step<Threshold> THRESHOLD =
      new Step<>("cumulative-threshold", 1, Threshold.class);

  record Threshold(double value) {}

  private Cumulative() {}

  /** The jobs, each with its map's distributions if they are on the cumulative scale. */
  public static List<SuitabilityJob> prepare(Work work, List<SuitabilityJob> jobs) {
    if (jobs.get(0).recipe().scale() != MapScale.CUMULATIVE) {
      return jobs;
    }
    List<DistributionJob> passes = jobs.stream().map(Cumulative::firstPass).toList();
    List<Drawing> drawings = DistributionJob.KIND.draw(work, passes);
    return IntStream.range(0, jobs.size())
        .mapToObj(
            i -> {
              SuitabilityJob job = jobs.get(i);
              ArtifactRef whole = join(work, passes.get(i), drawings.get(i).notes());
              return new SuitabilityJob(
                  job.grid(), job.stack(), job.recipe(), job.products(), whole);
            })
        .toList();
  }

  /**
   * The threshold on the present map's own cumulative scale. It keeps as many presences as {@code
   * onTable} does, which calibration found by accumulating over its table.
   */
  public static double threshold(
      Work work, SuitabilityJob present, ArtifactRef samples, double onTable) {
    ArtifactRef distributions = Objects.requireNonNull(present.distributions());
    return work.derive(
            THRESHOLD,
            List.of(present.recipe(), distributions, samples, onTable),
            () ->
                onMap(
                    work.read(present.recipe().modelSet(), ModelSet.class),
                    present.recipe(),
                    RawDistribution.read(work.bytes(distributions)),
                    work.read(samples, Samples.class),
                    onTable))
        .value();
  }

  private static Threshold onMap(
      ModelSet models,
      MapRecipe recipe,
      List<RawDistribution> map,
      Samples samples,
      double onTable) {
    Predictors table = models.transform(samples.predictors());
    Predictors presences = table.take(samples.rowsOf(SampleKind.PRESENCE));
    double[] inTable =
        models.combine(models.predictEach(presences, recipe.scale(), table), recipe.statistic());
    int omitted = (int) Arrays.stream(inTable).filter(value -> value < onTable).count();
    double[][] perFit =
        new LimitedFits(models, recipe.extrapolation(), recipe.scale()).predict(presences);
    Arrays.setAll(perFit, fit -> map.get(fit).cumulative(perFit[fit]));
    double[] inMap = models.combine(perFit, recipe.statistic());
    Arrays.sort(inMap);
    return new Threshold(omitted < inMap.length ? inMap[omitted] : onTable);
  }

  private static DistributionJob firstPass(SuitabilityJob job) {
    int fits = job.products().fits();
    double sorting = 200.0 * fits;
    return new DistributionJob(
        job.grid(), job.stack(), job.recipe(), fits, job.nanosPerCell() + sorting);
  }

  private static ArtifactRef join(Work work, DistributionJob pass, List<ArtifactRef> notes) {
    return notes.size() == 1
        ? notes.get(0)
        : work.derive(
            WHOLE_MAP,
            List.of(pass, notes),
            () -> work.putBytes(RawDistribution.bytes(pass.join(notes, work))));
  }
}
