package org.rangecast.calibration.finalfit;

import java.util.List;
import org.rangecast.calibration.inspection.Contribution;
import org.rangecast.calibration.scoring.CandidateScores;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;

/**
 * One candidate's final fits, and what could only be learned while its fold models were at hand.
 *
 * @param fits the stored full fit, then each replicate; empty if the candidate failed
 * @param outOfFold for each fold, the suitability at its {@code FoldRows.all()}
 * @param foldCurves for the first folds, the suitability at {@code ResponseGrid.curves()}
 * @param notes what the algorithm has to say of the full fit
 */
@StoredFormat(name = "final-fits", version = 1)
public record FinalFits(
    CandidateScores scores,
    List<ArtifactRef> fits,
    List<double[]> outOfFold,
    List<double[]> foldCurves,
    List<Contribution> importance,
    List<String> notes) {}
