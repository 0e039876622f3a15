package org.rangecast.partition;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.OccurrencesCleaned;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.event.SamplesPrepared;
import org.rangecast.model.event.StageName;
import org.rangecast.model.event.StudyInputs;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.study.Study;
import org.rangecast.partition.preparation.PartitionPreflight;
import org.rangecast.partition.preparation.PartitionSettings;
import org.rangecast.partition.preparation.Preparation;
import org.rangecast.partition.preparation.Prepared;
import org.rangecast.partition.preparation.Sources;
import org.rangecast.partition.spatial.StaticLayers;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/** Makes a species' samples: its area, thinning, background, folds and predictor values. */
public final class PartitionStage implements Stage<OccurrencesCleaned, SamplesPrepared> {
  private static final Step<Prepared> SAMPLES = new Step<>("samples", 1, Prepared.class);
  private static final Step<ArtifactRef> SPATIAL_LAYERS =
      new Step<>("layers-with-spatial-predictors", 1, ArtifactRef.class);

  @Override
  public StageName name() {
    return StageName.PARTITION;
  }

  @Override
  public Class<OccurrencesCleaned> input() {
    return OccurrencesCleaned.class;
  }

  @Override
  public SamplesPrepared handle(OccurrencesCleaned event, Work work) {
    Study study = work.study();
    PartitionSettings settings = PartitionPreflight.checkedSettings(study);
    StudyInputs inputs = event.inputs();
    var sources =
        new Sources(
            event.kept(),
            inputs.layers() == null ? null : work.read(inputs.layers(), LayerSet.class).present(),
            inputs.background(),
            inputs.targetGroup(),
            inputs.surveys());
    Prepared prepared =
        work.derive(
            SAMPLES,
            List.of(sources, settings, choices(study), settings.files(study), study.seed()),
            () -> Preparation.run(sources, settings, work));
    prepared.outputs().forEach(work::output);
    prepared.warnings().forEach(work::warn);
    return new SamplesPrepared(
        new SampleData(
            prepared.samples(),
            prepared.occurrences(),
            prepared.surveys(),
            prepared.targetGroup(),
            prepared.targetGroup() == null ? 0 : inputs.targetGroupSpecies(),
            layers(inputs.layers(), prepared.addedLayers(), work)));
  }

  /** Defaults give way where they do not fit, while what the user wrote is insisted on. */
  private static List<String> choices(Study study) {
    return Stream.of("/samples", "/partition/folds", "/partition/folds/k", "/partition/background")
        .filter(study::written)
        .toList();
  }

  private static @Nullable ArtifactRef layers(
      @Nullable ArtifactRef layers, @Nullable ArtifactRef added, Work work) {
    if (layers == null || added == null) {
      return layers;
    }
    return work.derive(
        SPATIAL_LAYERS,
        List.of(layers, added),
        () -> work.putJson(StaticLayers.add(work.read(layers, LayerSet.class), added, work)));
  }
}
