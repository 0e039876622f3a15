package org.rangecast.partition.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Split;
import org.rangecast.partition.folds.Zones;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.sampling.AreaProfile;
import org.rangecast.partition.thinning.Thinning;
import org.rangecast.partition.variables.Collinearity;
import org.rangecast.partition.variables.Moments;
import org.rangecast.runtime.stage.Work;

/**
 * Turns one species' records or prepared table into samples. In order: predictor values, the
 * calibration area, collinearity, thinning, spatial folds, pseudo-absences and background, splits,
 * and spatial predictors.
 */
public final class Preparation {
  private final Job job;
  private final Sources sources;
  private final Tables tables;
  private final Observations given;
  private final Sites usable;
  private final @Nullable AreaProfile profile;
  private final List<String> dropped = new ArrayList<>();
  private Lookup lookup;
  private @Nullable Terrain terrain;

  private Preparation(Job job, Sources sources) {
    this.job = job;
    this.sources = sources;
    tables = new Tables(job);
    given = job.work().read(sources.records(), Observations.class);
    ArtifactRef present = sources.present();
    lookup = Lookup.of(given, present == null ? null : StoredStack.open(job.work(), present));
    job.work().progress("reading predictor values");
    UsableRows rows = UsableRows.toFit(given, lookup, job);
    usable = rows.sites();
    terrain = present == null ? null : Terrain.around(rows, given.groups(), present, lookup, job);
    profile = terrain == null ? null : terrain.review(usable.only(SampleKind.PRESENCE));
  }

  /** Prepares the samples, and stores them with the stage's outputs. */
  public static Prepared run(Sources sources, PartitionSettings settings, Work work) {
    return new Preparation(new Job(work, settings, new Journal()), sources).run();
  }

  private Prepared run() {
    var companions = new Companions(job, sources);
    Sites unthinned = withoutCollinear(companions.withBackground(usable, lookup));
    Sites thinned = thin(unthinned);
    Folding folding = Folding.plan(thinned, lookup, job);
    Sites targetGroup = companions.targetGroup(lookup, terrain);
    Sites drawn =
        new Contrast(job, terrain, usable.without(SampleKind.BACKGROUND), folding.zones())
            .addTo(thinned, targetGroup);
    List<Split> splits = folding.split(drawn);
    SpatialStep spatial = SpatialStep.of(drawn, lookup, terrain, job);
    Sites all = spatial.addTo(drawn);
    Work work = job.work();
    work.progress("writing samples");
    List<ArtifactRef> surveys =
        companions.surveys(lookup.withVariables(drawn.values().variables()), spatial);
    describe(all, splits, folding, unthinned.rows() - thinned.rows());
    return new Prepared(
        work.putJson(all.asSamples(splits, null)),
        occurrences(),
        surveys,
        targetGroup == null || !spatial.reaches(targetGroup)
            ? null
            : work.putJson(spatial.addTo(targetGroup).asSamples(List.of(), null)),
        spatial.stack(),
        job.journal().outputs,
        job.journal().warnings);
  }

  private Sites withoutCollinear(Sites samples) {
    Collinearity rule = job.settings().collinearity();
    List<String> names = new ArrayList<>(samples.values().names());
    if (rule != null) {
      for (String name : rule.keep()) {
        if (!names.contains(name)) {
          throw job.fault(
              "collinearity/keep",
              "There is no predictor " + name + ".",
              "Name any of " + String.join(", ", names) + ".");
        }
      }
      Moments moments = momentsForCollinearity(samples);
      List<Collinearity.Verdict> verdicts = rule.judge(moments);
      tables.collinearity(verdicts, moments, rule);
      verdicts.stream().filter(v -> !v.kept()).forEach(v -> dropped.add(v.variable()));
      job.journal()
          .note(
              "Predictors dropped as collinear: %s.",
              dropped.isEmpty() ? "none" : String.join(", ", dropped));
      names.removeAll(dropped);
    }
    Sites kept = samples.withValues(samples.values().select(names));
    lookup = lookup.withVariables(kept.values().variables());
    terrain = terrain == null ? null : terrain.select(names);
    return kept;
  }

  /** Of a table's own background, or else of the area, or else of all the table's rows. */
  private Moments momentsForCollinearity(Sites samples) {
    if (samples.count(SampleKind.BACKGROUND) > 1) {
      return Moments.of(samples.only(SampleKind.BACKGROUND).values());
    }
    return profile != null ? profile.moments() : Moments.of(samples.values());
  }

  private Sites thin(Sites samples) {
    Thinning method = job.settings().thin();
    if (method == null || terrain == null || profile == null) {
      return samples;
    }
    job.work().progress("thinning");
    int[] presences = samples.rowsOf(SampleKind.PRESENCE);
    var input =
        new Thinning.Input(
            samples.take(presences),
            terrain.grid(),
            profile.moments().select(samples.values().names()),
            job.seed());
    Thinning.Kept kept = job.under("thin", () -> method.thin(input));
    if (kept.rows().length < 2) {
      throw job.fault(
          "thin",
          "Thinning leaves one of the %d presences, but a model needs at least two."
              .formatted(presences.length),
          "Thin less: use a shorter distance or more bins.");
    }
    job.journal()
        .note(
            "Thinning kept %,d of %,d presences, %s.",
            kept.rows().length, presences.length, kept.rule());
    if (kept.rows().length == presences.length) {
      job.journal().warn("Thinning removed no presence: they were already %s.", kept.rule());
    }
    int[] staying = Arrays.stream(kept.rows()).map(i -> presences[i]).toArray();
    return samples.take(
        samples.rowsWhere(
            row ->
                samples.kinds().get(row) != SampleKind.PRESENCE
                    || Arrays.binarySearch(staying, row) >= 0));
  }

  private ArtifactRef occurrences() {
    Sites records = usable.without(SampleKind.BACKGROUND);
    return job.work()
        .putJson(
            new Observations(
                given.name(),
                records.kinds(),
                records.x(),
                records.y(),
                lookup.crs(),
                null,
                null,
                null));
  }

  private void describe(Sites all, List<Split> splits, Folding folding, int thinnedOut) {
    List<FoldCount> counts = splits.stream().map(s -> FoldCount.of(s, all.kinds())).toList();
    FoldCount.review(counts, all, job);
    List<FoldNovelty> novelties = FoldNovelty.find(all, splits);
    FoldNovelty.report(novelties, all, job.journal());
    tables.novelties(novelties, all);
    tables.samples("samples.csv", all, splits);
    tables.histograms(all, profile == null ? List.of() : profile.histograms());
    Zones zones = folding.zones();
    if (zones != null && !zones.candidates().isEmpty()) {
      tables.layouts(zones.candidates());
    }
    tables.summary(
        new Summary(
            lookup.crs(),
            given.rows(),
            given.rows() - usable.rows(),
            thinnedOut,
            all.count(SampleKind.PRESENCE),
            all.count(SampleKind.ABSENCE),
            all.count(SampleKind.BACKGROUND),
            profile == null ? null : profile.cells(),
            all.values().names(),
            dropped,
            new Summary.Folds(
                folding.methodName(), zones == null ? null : zones.blockSize(), counts),
            job.journal().notes));
  }
}
