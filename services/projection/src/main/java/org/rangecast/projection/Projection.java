package org.rangecast.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.mapping.Atlas;
import org.rangecast.mapping.Drawing;
import org.rangecast.mapping.DrawnMap;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.consensus.FinalModels;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.event.ModelsSelected;
import org.rangecast.model.event.SampleData;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.ScenarioLayers;
import org.rangecast.model.maps.Extrapolation;
import org.rangecast.model.maps.ExtrapolationRule;
import org.rangecast.model.maps.MapRecipe;
import org.rangecast.model.maps.MapSet;
import org.rangecast.model.maps.MapSet.ScenarioMaps;
import org.rangecast.model.maps.Summary;
import org.rangecast.model.maps.VarianceSettings;
import org.rangecast.model.sample.Variable;
import org.rangecast.projection.change.AreaTable;
import org.rangecast.projection.change.ChangeJob;
import org.rangecast.projection.overprediction.Correction;
import org.rangecast.projection.overprediction.Overprediction;
import org.rangecast.projection.overprediction.OverpredictionSettings;
import org.rangecast.projection.suitability.Cumulative;
import org.rangecast.projection.suitability.Products;
import org.rangecast.projection.suitability.SuitabilityJob;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/**
 * One species' way from models to maps: predict, correct, then classify. Only the last two read the
 * threshold, so a new one predicts nothing again.
 */
final class Projection {
  private static final Step<Documents> DOCUMENTS = new Step<>("map-documents", 1, Documents.class);

  record Documents(ArtifactRef maps, ArtifactRef index, ArtifactRef areas) {}

  /** The output {@code maps.json}. */
  @StoredFormat(name = "map-index", version = 1)
  record Index(
      MapScale scale,
      Statistic consensus,
      Extrapolation extrapolation,
      double threshold,
      @Nullable Correction overprediction,
      List<Scenario> scenarios,
      Map<String, Atlas.Legend> legends) {}

  private final Work work;
  private final SampleData data;
  private final ProjectionSettings settings;
  private final FinalModels finals;
  private final ModelSet models;
  private final LayerSet layers;
  private final MapRecipe recipe;
  private final Atlas atlas = new Atlas();

  Projection(ModelsSelected event, Work work) {
    this.work = work;
    data = event.data();
    settings = ProjectionSettings.of(work.study());
    finals = work.read(event.models(), FinalModels.class);
    models = work.read(finals.modelSet(), ModelSet.class);
    layers = work.read(Objects.requireNonNull(data.layers()), LayerSet.class);
    recipe =
        new MapRecipe(
            finals.modelSet(),
            models.scaleFor(finals.scale()),
            finals.statistic(),
            ExtrapolationRule.of(work.study(), models));
    ProjectionPreflight.check(work.study(), recipe.scale());
    checkLayers(models, layers);
  }

  /** Adds the outputs, and returns the stored {@link MapSet}. */
  ArtifactRef run() {
    List<Scenario> scenarios = layers.all().stream().map(ScenarioLayers::scenario).toList();
    List<SuitabilityJob> jobs =
        Cumulative.prepare(work, layers.all().stream().map(this::suitabilityJob).toList());
    List<Drawing> predicted = SuitabilityJob.KIND.draw(work, jobs);
    double threshold = threshold(jobs.get(0));
    List<Overprediction.Corrected> corrected = correct(predicted, threshold);

    List<ScenarioMaps> maps = new ArrayList<>();
    for (int i = 0; i < scenarios.size(); i++) {
      String folder = scenarios.get(i).name();
      predicted.get(i).maps().stream()
          .filter(map -> Products.forUsers(map.file()))
          .forEach(map -> atlas.add(folder, map));
      DrawnMap plain = predicted.get(i).map(Products.SUITABILITY);
      DrawnMap shown = i < corrected.size() ? corrected.get(i).map() : plain;
      if (i < corrected.size()) {
        atlas.add(folder, Overprediction.uncorrected(plain));
        atlas.add(folder, shown);
      }
      DrawnMap compared = corrected.size() == scenarios.size() ? shown : plain;
      maps.add(jobs.get(i).handOn(scenarios.get(i), predicted.get(i), shown, compared));
    }
    var mapSet = new MapSet(layers.grid(), recipe, threshold, maps);
    List<AreaTable.Row> areas = classify(mapSet);
    var index =
        new Index(
            recipe.scale(),
            recipe.statistic(),
            recipe.extrapolation().kind(),
            threshold,
            corrected.isEmpty() ? null : corrected.get(0).correction(),
            scenarios,
            atlas.legends());
    warn(areas);
    return publish(mapSet, index, areas);
  }

  private SuitabilityJob suitabilityJob(ScenarioLayers scenario) {
    var variance = VarianceSettings.of(work.study());
    boolean alone =
        Objects.requireNonNull(layers.groups().get(scenario.scenario().group())).size() == 1;
    var products =
        new Products(
            Products.Model.of(models),
            settings.statistics(),
            settings.perModel(),
            settings.perReplicate(),
            variance.maps() ? variance.statistic() : null,
            variance.maps(),
            alone);
    return new SuitabilityJob(layers.grid(), scenario.stack(), recipe, products, null);
  }

  private double threshold(SuitabilityJob present) {
    Double own = settings.threshold();
    if (own != null) {
      return own;
    }
    double calibrated = finals.threshold(recipe.scale(), recipe.statistic());
    return recipe.scale() == MapScale.CUMULATIVE
        ? Cumulative.threshold(work, present, data.samples(), calibrated)
        : calibrated;
  }

  /** The corrected maps of the first scenarios: none, the present, or all. */
  private List<Overprediction.Corrected> correct(List<Drawing> predicted, double threshold) {
    OverpredictionSettings correction = settings.overprediction();
    if (correction == null) {
      return List.of();
    }
    List<DrawnMap> maps =
        predicted.stream()
            .limit(correction.scenarios() ? predicted.size() : 1)
            .map(drawing -> drawing.map(Products.SUITABILITY))
            .toList();
    return Overprediction.correct(work, correction, data, maps, threshold);
  }

  private List<AreaTable.Row> classify(MapSet maps) {
    List<ChangeJob> jobs =
        maps.scenarios().stream()
            .map(s -> ChangeJob.of(maps, s, settings.colours(), settings.aboveThreshold()))
            .toList();
    List<Drawing> drawings = ChangeJob.KIND.draw(work, jobs);
    return IntStream.range(0, jobs.size())
        .mapToObj(
            i -> {
              Scenario scenario = maps.scenarios().get(i).scenario();
              drawings.get(i).maps().forEach(map -> atlas.add(scenario.name(), map));
              return AreaTable.Row.of(scenario, drawings.get(i));
            })
        .toList();
  }

  private void warn(List<AreaTable.Row> areas) {
    OverpredictionSettings correction = settings.overprediction();
    if (correction != null && !correction.scenarios() && areas.size() > 1) {
      work.warn(
          "Only the present was corrected for overprediction. Change and agreement compare the"
              + " uncorrected maps.");
    }
    if (models.fits().size() == 1 && settings.statistics().contains(Summary.SD)) {
      work.warn("There is no map of the standard deviation, as there is only one fit.");
    }
    for (AreaTable.Row row : areas) {
      if (row.presence().cells() == 0) {
        work.warn(
            "The map of %s is empty: no cell has a value in every layer."
                .formatted(row.scenario().name()));
      }
    }
  }

  private ArtifactRef publish(MapSet maps, Index index, List<AreaTable.Row> areas) {
    atlas.publish(work);
    Documents documents =
        work.derive(
            DOCUMENTS,
            List.of(maps, index, areas),
            () ->
                new Documents(
                    work.putJson(maps),
                    work.putJson(index),
                    work.put(out -> AreaTable.write(areas, out))));
    work.output("maps.json", documents.index());
    work.output("areas.csv", documents.areas());
    return documents.maps();
  }

  /** Refuses layers that do not give every input of the models. */
  private static void checkLayers(ModelSet models, LayerSet layers) {
    List<String> names = layers.variables().stream().map(Variable::name).toList();
    for (Variable input : models.inputs()) {
      if (!names.contains(input.name())) {
        throw new InputFault(
            "The models need the layer %s, but the layers are %s."
                .formatted(input.name(), String.join(", ", names)),
            "Add that layer, or give it this name.");
      }
      if (!input.labels().isEmpty()) {
        throw new InputFault(
            "The table gives the category %s as text, but its layer holds numbers."
                .formatted(input.name()),
            "Write the layer's codes in that column.");
      }
    }
  }
}
