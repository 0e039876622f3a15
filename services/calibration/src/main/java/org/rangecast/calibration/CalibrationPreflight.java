package org.rangecast.calibration;

import java.util.List;
import java.util.ServiceLoader;
import org.rangecast.calibration.candidate.CandidateGrid;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.PredictorPreview;
import org.rangecast.model.study.Preflight;
import org.rangecast.model.study.Study;

/** Refuses settings that conflict, unknown variables and too large a grid, before a run starts. */
public final class CalibrationPreflight implements Preflight {
  /** The sections after which only the data can tell what the predictors are. */
  private static final List<String> CHANGE_PREDICTORS =
      List.of("/calibration/components", "/partition/collinearity", "/partition/spatial");

  private static final int USUAL_FOLDS = 4;
  private static final int FEWEST_FOLDS = 2;

  @Override
  public void check(Study study, LocalFiles files) {
    CalibrationSettings.of(study);
    if (study.has(CandidateGrid.MODELS) && CHANGE_PREDICTORS.stream().noneMatch(study::has)) {
      ServiceLoader.load(PredictorPreview.class)
          .findFirst()
          .ifPresent(preview -> checkGrid(study, preview.predictors(study, files)));
    }
  }

  static void checkGrid(Study study, List<Variable> variables) {
    if (!variables.isEmpty()) {
      new CandidateGrid(study, variables).checkSize(leastFolds(study));
    }
  }

  /** The number of folds or, where the data decide it, the least that it can be. */
  private static int leastFolds(Study study) {
    var folds = study.document().at("/partition/folds");
    if (study.has("/samples/fold")) {
      return FEWEST_FOLDS;
    }
    return switch (folds.path("method").asText()) {
      case "kfold" -> folds.path("k").asInt(USUAL_FOLDS) * folds.path("repeats").asInt(1);
      case "subsample", "bootstrap" -> folds.path("repeats").asInt(USUAL_FOLDS);
      default -> folds.path("k").asInt(FEWEST_FOLDS);
    };
  }
}
