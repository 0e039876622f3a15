package org.rangecast.standalone.project;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.rangecast.ingest.layers.LayerIngest;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.consensus.FinalModels;
import org.rangecast.model.event.ModelsSelected;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageName;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.projection.ProjectionStage;
import org.rangecast.runtime.local.LocalWork;
import org.rangecast.runtime.local.Outcome;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.Work;
import org.rangecast.standalone.terminal.Terminal;
import org.rangecast.uncertainty.UncertaintyStage;

/** Runs the stages after calibration on stored models. Its store lets a second call resume. */
record Reprojection(LocalStudy study, Path out, PrintWriter progress) {
  private static final Species SPECIES = new Species("stored models", "stored_models");

  /** The part of ingest that stores layers. It needs nothing but the study. */
  private static final class Layers implements Stage<Species, ArtifactRef> {
    @Override
    public StageName name() {
      return StageName.INGEST;
    }

    @Override
    public Class<Species> input() {
      return Species.class;
    }

    @Override
    public ArtifactRef handle(Species unused, Work work) {
      return Objects.requireNonNull(LayerIngest.ingest(work));
    }
  }

  void run(StoredModels models, StoredModels.Shown shown) {
    TrainingTable table = models.table();
    if (table == null) {
      models.checkUsableWithoutTable(study.study(), shown);
    }
    try (var work = new LocalWork(out.resolve(".rangecast"), study)) {
      Artifacts store = work.artifacts();
      progress.println("reading the layers");
      ArtifactRef layers = warned(work.run(new Layers(), SPECIES, SPECIES)).fact();
      var crs = store.read(layers, LayerSet.class).grid().crs();
      Samples samples = table == null ? TrainingTable.NONE : table.samplesIn(crs);
      var records =
          new Observations(
              "samples", samples.kinds(), samples.x(), samples.y(), crs, null, null, null);
      var data =
          new SampleData(
              store.putJson(samples), store.putJson(records), List.of(), null, 0, layers);
      var threshold =
          new FinalModels.Threshold(shown.scale(), shown.statistic(), shown.threshold());
      var finals =
          new FinalModels(
              store.putJson(models.set()), shown.scale(), shown.statistic(), List.of(threshold));

      progress.println("mapping suitability");
      var maps =
          warned(
              work.run(
                  new ProjectionStage(), new ModelsSelected(store.putJson(finals), data), SPECIES));
      work.export(maps, out.resolve("projection"));
      if (table == null) {
        progress.println(
            "warning: There are no maps of uncertainty, as the models' samples.csv was not found.");
      } else {
        progress.println("mapping uncertainty");
        work.export(
            warned(work.run(new UncertaintyStage(), maps.fact(), SPECIES)),
            out.resolve("uncertainty"));
      }
    }
  }

  private <O> Outcome<O> warned(Outcome<O> outcome) {
    outcome
        .warnings()
        .forEach(warning -> progress.println("warning: " + Terminal.printable(warning)));
    return outcome;
  }
}
