package org.rangecast.calibration.consensus;

import java.util.List;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.finalfit.FinalFits;
import org.rangecast.calibration.scoring.FoldRows;
import org.rangecast.calibration.scoring.OutOfFold;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.consensus.SelectedModel;
import org.rangecast.model.fitted.FittedModel;

/**
 * A selected model with its fits at hand.
 *
 * @param reason why it was selected
 */
public record Member(SelectedModel model, String reason, FinalFits fits, OutOfFold outOfFold) {

  /** Reads the stored {@link FinalFits} of a candidate that was fitted on these folds. */
  public static Member read(
      String id, String reason, ArtifactRef stored, List<FoldRows> folds, Artifacts artifacts) {
    FinalFits fits = artifacts.read(stored, FinalFits.class);
    Candidate candidate = fits.scores().candidate();
    List<FittedModel> models =
        fits.fits().stream().map(fit -> artifacts.read(fit, FittedModel.class)).toList();
    return new Member(
        new SelectedModel(
            id, candidate.algorithm().name(), models.get(0), models.subList(1, models.size())),
        reason,
        fits,
        OutOfFold.of(folds, fits.outOfFold(), candidate.modelsDensity()));
  }

  public String id() {
    return model.id();
  }

  public Candidate candidate() {
    return fits.scores().candidate();
  }
}
