package org.rangecast.calibration.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.consensus.CalibrationTable;
import org.rangecast.calibration.consensus.Consensus;
import org.rangecast.calibration.consensus.ConsensusSettings;
import org.rangecast.calibration.consensus.Lineup;
import org.rangecast.calibration.consensus.Member;
import org.rangecast.calibration.consensus.ThresholdChoice;
import org.rangecast.calibration.inspection.ResponseGrid;
import org.rangecast.calibration.inspection.Responses;
import org.rangecast.calibration.scoring.FoldRows;
import org.rangecast.calibration.selection.Shortlist;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.consensus.Components;
import org.rangecast.model.consensus.FinalModels;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.Statistic;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.maps.ExtrapolationRule;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.stage.Workspace;

/**
 * The final model and the files that describe it. Making them predicts, but fits nothing.
 *
 * @param finalModels the stored {@link FinalModels}
 * @param files by their place in the stage's folder
 */
public record Results(
    ArtifactRef finalModels, Map<String, ArtifactRef> files, List<String> warnings) {
  private static final int USUAL_SURFACE_VARIABLES = 3;

  /**
   * Everything on which the results depend.
   *
   * @param samples the {@code Samples} as they came
   * @param table the {@code Samples} that were fitted
   * @param fits the {@code FinalFits} of each selected candidate
   * @param weights fixed weights of the selected candidates, if the model has any
   * @param extrapolation the rule under which the surveys are predicted
   * @param notes sentences that say what was done so far
   */
  public record Request(
      ArtifactRef samples,
      ArtifactRef table,
      @Nullable Components components,
      Shortlist shortlist,
      List<ArtifactRef> fits,
      @Nullable List<Double> weights,
      boolean smallModels,
      ConsensusSettings settings,
      Responses responses,
      List<ArtifactRef> surveys,
      ExtrapolationRule extrapolation,
      List<String> notes) {}

  public static Results of(Request request, Workspace work) {
    work.progress("combining the selected models");
    Lineup lineup = lineup(request, work);
    Map<String, ArtifactRef> files = new TreeMap<>();
    ArtifactRef modelSet = work.putJson(lineup.chosen().modelSet());
    ArtifactRef finalModels = work.putJson(finalModels(modelSet, lineup));
    files.put("model-set.json", modelSet);
    files.put("final-models.json", finalModels);
    for (Member member : lineup.chosen().members()) {
      List<ArtifactRef> fits = member.fits().fits();
      for (int i = 0; i < fits.size(); i++) {
        files.put(
            "models/" + member.id() + (i == 0 ? "" : "-replicate-" + i) + ".json", fits.get(i));
      }
    }
    var tables = new ModelTables(lineup);
    files.put("predictions.csv", work.put(tables::predictions));
    files.put("thresholds.csv", work.put(tables::thresholds));
    files.put("comparison.csv", work.put(tables::comparison));
    files.put("summary.json", work.putJson(Summary.of(lineup, request.shortlist, request.notes)));
    work.progress("drawing response curves");
    inspect(lineup, request.responses, files, work);
    work.progress("evaluating the final model");
    evaluate(lineup, request, files, work);
    return new Results(finalModels, files, Cautions.of(lineup));
  }

  private static Lineup lineup(Request request, Workspace work) {
    Samples rows = work.read(request.table, Samples.class);
    var table =
        new CalibrationTable(work.read(request.samples, Samples.class), rows, request.components);
    List<FoldRows> folds = FoldRows.of(rows);
    List<Shortlist.Entry> selected = request.shortlist.selected();
    List<Member> members =
        IntStream.range(0, selected.size())
            .mapToObj(
                i ->
                    Member.read(
                        selected.get(i).id(),
                        selected.get(i).reason(),
                        request.fits.get(i),
                        folds,
                        work))
            .toList();
    return Lineup.of(members, table, request.settings, request.smallModels, request.weights);
  }

  private static FinalModels finalModels(ArtifactRef modelSet, Lineup lineup) {
    Consensus chosen = lineup.chosen();
    List<FinalModels.Threshold> thresholds = new ArrayList<>();
    for (MapScale scale : MapScale.values()) {
      for (Statistic statistic : Statistic.values()) {
        thresholds.add(
            new FinalModels.Threshold(scale, statistic, chosen.threshold(scale, statistic)));
      }
    }
    var models =
        new FinalModels(modelSet, lineup.scale(), lineup.settings().statistic(), thresholds);
    if (Double.isNaN(models.threshold())) {
      throw new InputFault(
          "The rule %s gives no threshold for this model."
              .formatted(lineup.settings().threshold().written()),
          "Choose another calibration.threshold, such as omission.");
    }
    if (lineup.settings().threshold() instanceof ThresholdChoice.Fixed fixed
        && fixed.value() > 1
        && models.scale() == MapScale.CLOGLOG) {
      throw new InputFault(
          "An ensemble's suitability runs from 0 to 1 whatever calibration.output is, so no place would reach the threshold.",
          "Give calibration.threshold a value up to 1, or a rule.");
    }
    return models;
  }

  private static void inspect(
      Lineup lineup, Responses responses, Map<String, ArtifactRef> files, Workspace work) {
    var importance = new ImportanceTable(lineup);
    files.put("importance.csv", work.put(importance::write));
    var tables =
        new ResponseTables(lineup, new ResponseGrid(lineup.table().rows(), responses.from()));
    files.put("response-curves.csv", work.put(tables::curves));
    files.put("response-fits.csv", work.put(tables::fits));
    Predictors predictors = lineup.table().atSamples();
    List<String> named = responses.surfaces();
    List<String> variables =
        named != null
            ? named
            : importance.overall().keySet().stream()
                .filter(name -> !predictors.variables().get(predictors.indexOf(name)).categorical())
                .limit(USUAL_SURFACE_VARIABLES)
                .toList();
    files.put("response-surfaces.csv", work.put(out -> tables.surfaces(out, variables)));
  }

  private static void evaluate(
      Lineup lineup, Request request, Map<String, ArtifactRef> files, Workspace work) {
    List<Survey> surveys =
        request.surveys.stream()
            .map(survey -> work.read(survey, Samples.class))
            .filter(survey -> survey.rows() > 0)
            .map(survey -> Survey.of(survey, lineup, request.extrapolation))
            .toList();
    files.put("evaluation.json", work.putJson(Evaluations.of(lineup, surveys)));
    if (!surveys.isEmpty()) {
      var tables = new SurveyTables(lineup, surveys);
      files.put("survey.csv", work.put(tables::scores));
      files.put("survey-records.csv", work.put(tables::records));
    }
  }
}
