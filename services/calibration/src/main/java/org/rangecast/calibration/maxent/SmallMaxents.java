package org.rangecast.calibration.maxent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.FeatureClasses;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Draws;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.SmallMaxentsModel;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;

/**
 * The plain mean of one clamped Maxent model for each pair of variables: an ensemble of small
 * models (Breiner et al. 2015, Methods in Ecology and Evolution 6: 1210–1218) without weights, so
 * that it needs no cross-validation of its own. A pair that does not converge is left out.
 *
 * @param maxPairs if there are more pairs, this many are drawn at random
 */
public record SmallMaxents(FeatureClasses features, double multiplier, int maxPairs)
    implements Algorithm {
  /** Enough background to describe the plane of two variables. */
  private static final int MOST_BACKGROUND = 3000;

  @Override
  public Fit fit(TrainingSet set, long seed) {
    set.requireUsableValues();
    int[] presences = set.presences();
    int[] background = Draws.evenly(set.zeros(SampleKind.BACKGROUND), MOST_BACKGROUND);
    TrainingSet rows =
        set.take(IntStream.concat(IntStream.of(presences), IntStream.of(background)).toArray());
    var maxent = new Maxent(features, multiplier, Maxent.AddPresences.ALL, true, List.of());
    List<MaxentModel> members = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (List<String> pair : pairs(set.predictors().names(), seed)) {
      try {
        members.add((MaxentModel) maxent.fit(rows.select(pair), seed).model());
      } catch (FitFailure failure) {
        notes.add("The pair %s was left out. %s".formatted(pair, failure.getMessage()));
      }
    }
    if (members.isEmpty()) {
      throw new FitFailure(
          FitFailure.Reason.NOT_CONVERGED, "No small model could be fitted. " + notes.get(0));
    }
    return Fit.of(new SmallMaxentsModel(set.predictors().names(), List.copyOf(members)), notes);
  }

  @Override
  public SmallMaxents settledFor(TrainingSet wholeTable) {
    return new SmallMaxents(
        features.settledFor(wholeTable.presences().length), multiplier, maxPairs);
  }

  private List<List<String>> pairs(List<String> names, long seed) {
    if (names.size() < 3) {
      return List.of(names);
    }
    List<List<String>> pairs = new ArrayList<>();
    for (int first = 0; first < names.size(); first++) {
      for (String second : names.subList(first + 1, names.size())) {
        pairs.add(List.of(names.get(first), second));
      }
    }
    int count = Math.min(maxPairs, pairs.size());
    return Arrays.stream(Draws.subset(pairs.size(), count, Seeds.stream(seed, "pairs")))
        .mapToObj(pairs::get)
        .toList();
  }
}
