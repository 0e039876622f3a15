package org.rangecast.calibration.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Algorithms;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.candidate.Plan;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/**
 * What is fitted when the study names no model: a mean, with fixed weights, of models that err in
 * different ways. {@code docs/accuracy.md} gives the evidence for each choice.
 */
public final class DefaultModel {
  private static final Step<ArtifactRef> TABLE =
      new Step<>("target-group-table", 1, ArtifactRef.class);

  /** Above this, Maxent and the forest need no help from simpler models. */
  private static final int MOST_PRESENCES_FOR_SIMPLE_MODELS = 500;

  private static final int TREES = 500;
  private static final int TRIED_PER_SPLIT = 2;
  private static final int LEAST_VARIABLES_FOR_PAIRS = 3;

  private record Part(
      String words, Algorithm algorithm, @Nullable SampleKind against, double weight) {}

  private DefaultModel() {}

  /**
   * The plan for one species. The surveys play no part in it.
   *
   * @param transform gives stored {@code Samples} in the variables that models are fitted on
   * @param correctBias the study's switch
   */
  public static Plan plan(
      SampleData data,
      Function<ArtifactRef, ArtifactRef> transform,
      boolean correctBias,
      Work work) {
    ArtifactRef stored = transform.apply(data.samples());
    Samples samples = work.read(stored, Samples.class);
    ArtifactRef group = data.targetGroup();
    int places = group == null ? 0 : work.read(group, Samples.class).rows();
    var bias =
        BiasCorrection.decide(
            work.study(), correctBias, samples, data.targetGroupSpecies(), places);
    List<Part> parts = parts(samples, bias.applied());
    TrainingSet whole = TrainingSet.of(samples);
    List<String> variables = samples.predictors().names();
    return new Plan(
        group != null && bias.applied() ? withGroup(stored, transform.apply(group), work) : stored,
        parts.stream()
            .map(part -> new Candidate(part.algorithm.settledFor(whole), variables, part.against))
            .toList(),
        parts.stream().map(Part::weight).toList(),
        false,
        List.of(describe(parts), bias.note()));
  }

  private static List<Part> parts(Samples samples, boolean corrected) {
    SampleKind against = corrected ? SampleKind.ABSENCE : null;
    int variables = samples.predictors().variables().size();
    List<Part> parts = new ArrayList<>();
    parts.add(new Part("Maxent", Algorithms.of("maxent", Map.of("clamp", true)), against, 1));
    Map<String, ?> forest =
        Map.of("down_sample", true, "trees", TREES, "mtry", Math.min(TRIED_PER_SPLIT, variables));
    parts.add(new Part("a down-sampled forest", Algorithms.of("forest", forest), against, 1));
    if (samples.rowsOf(SampleKind.PRESENCE).length > MOST_PRESENCES_FOR_SIMPLE_MODELS) {
      return parts;
    }
    if (variables >= LEAST_VARIABLES_FOR_PAIRS) {
      Algorithm small = Algorithms.of("small_maxents", Map.of());
      parts.add(new Part("small Maxent models of two variables each", small, against, 1));
    }
    // Domain knows only the presences, so it keeps their bias and counts less beside a correction.
    Algorithm domain = Algorithms.of("domain", Map.of("decay", true, "range", "all"));
    parts.add(new Part("Domain's similarity to the presences", domain, null, corrected ? 0.5 : 1));
    return parts;
  }

  private static ArtifactRef withGroup(ArtifactRef samples, ArtifactRef group, Work work) {
    long seed = work.study().seed();
    return work.derive(
        TABLE,
        List.of(samples, group, seed),
        () ->
            work.putJson(
                TargetGroupTable.of(
                    work.read(samples, Samples.class),
                    work.read(group, Samples.class),
                    Seeds.stream(seed, "target-group"))));
  }

  private static String describe(List<Part> parts) {
    String allButLast =
        parts.stream().limit(parts.size() - 1L).map(Part::words).collect(Collectors.joining(", "));
    return "The study names no model, so the default was fitted: an ensemble of %s and %s."
        .formatted(allButLast, parts.get(parts.size() - 1).words);
  }
}
