package org.rangecast.calibration.components;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.candidate.CandidateGrid;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.consensus.Components;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Variable;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/**
 * A species' principal components, as a kept step.
 *
 * @param table {@code components.csv}
 */
public record Reduction(Components components, ArtifactRef table) {
  private static final String POINTER = "/calibration/components";
  private static final Step<Reduction> FIND = new Step<>("components", 1, Reduction.class);
  private static final Step<ArtifactRef> APPLY =
      new Step<>("component-scores", 1, ArtifactRef.class);

  /** Over the present layers if they hold every input, so that all species share the result. */
  public static Reduction find(ComponentAnalysis analysis, SampleData data, Work work) {
    Predictors samples = work.read(data.samples(), Samples.class).predictors();
    List<String> inputs = inputs(analysis, samples.variables(), work);
    ArtifactRef present =
        analysis.from() == ComponentAnalysis.Source.LAYERS ? presentWith(inputs, data, work) : null;
    return work.derive(
        FIND,
        List.of(present == null ? data.samples() : present, inputs, analysis),
        () -> {
          work.progress("finding principal components");
          Components found =
              analysis.of(
                  inputs,
                  present == null ? Stream.of(samples) : tiles(StoredStack.open(work, present)));
          return new Reduction(found, work.put(out -> ComponentAnalysis.write(found, out)));
        });
  }

  /** The stored {@code Samples}, with components in place of the inputs. */
  public ArtifactRef apply(ArtifactRef stored, Work work) {
    return work.derive(
        APPLY,
        List.of(stored, components),
        () -> {
          Samples raw = work.read(stored, Samples.class);
          Predictors scores = components.apply(raw.predictors());
          return work.putJson(
              new Samples(raw.kinds(), raw.x(), raw.y(), scores, raw.weights(), raw.splits()));
        });
  }

  /** A sentence for the report. */
  public String note() {
    return String.format(
        Locale.ROOT,
        "Principal components replace %d predictors; the first %d, which are used, explain %.1f %%"
            + " of their variance.",
        components.inputs().size(),
        components.loadings().length,
        100 * Arrays.stream(components.explained()).sum());
  }

  private static List<String> inputs(
      ComponentAnalysis analysis, List<Variable> variables, Work work) {
    CandidateGrid.checkNames(work.study(), POINTER + "/exclude", variables);
    List<String> inputs = analysis.inputs(variables);
    if (inputs.size() < 2) {
      throw work.study()
          .fault(
              POINTER,
              "Principal components need at least two continuous predictors.",
              "Exclude fewer predictors, or remove this section.");
    }
    for (Variable variable : variables) {
      if (!inputs.contains(variable.name()) && variable.name().matches("PC[0-9]+")) {
        throw work.study()
            .fault(
                POINTER,
                "The predictor %s is named like a principal component.".formatted(variable.name()),
                "Rename it.");
      }
    }
    return inputs;
  }

  private static @Nullable ArtifactRef presentWith(
      List<String> inputs, SampleData data, Work work) {
    ArtifactRef stored = data.layers();
    if (stored == null) {
      return null;
    }
    LayerSet layers = work.read(stored, LayerSet.class);
    List<String> names = layers.variables().stream().map(Variable::name).toList();
    return names.containsAll(inputs) ? layers.present() : null;
  }

  private static Stream<Predictors> tiles(StoredStack stack) {
    return IntStream.range(0, stack.grid().tiles()).mapToObj(i -> stack.read(stack.grid().tile(i)));
  }
}
