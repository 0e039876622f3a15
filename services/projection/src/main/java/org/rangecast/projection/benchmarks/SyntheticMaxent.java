package org.rangecast.projection.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.MaxentTerm;
import org.rangecast.model.fitted.MaxentTerm.Kind;

/**
 * A Maxent model with random coefficients and more terms than a fit usually keeps: every linear,
 * quadratic and product term, and twelve hinges for each variable.
 */
final class SyntheticMaxent {
  private static final int HINGES = 12;

  private SyntheticMaxent() {}

  static MaxentModel over(List<TrainingRange> ranges) {
    var random = new SplittableRandom(1);
    List<String> names = ranges.stream().map(range -> range.variable().name()).toList();
    List<MaxentTerm> terms = new ArrayList<>();
    for (int j = 0; j < ranges.size(); j++) {
      TrainingRange range = ranges.get(j);
      String name = names.get(j);
      double size = size(range);
      terms.add(new MaxentTerm(Kind.LINEAR, name, null, null, null, null, 2 / size));
      terms.add(new MaxentTerm(Kind.QUADRATIC, name, null, null, null, null, -3 / (size * size)));
      for (int k = 0; k < j; k++) {
        double weight = random.nextDouble(-1, 1) / (size * size(ranges.get(k)));
        terms.add(new MaxentTerm(Kind.PRODUCT, names.get(k), name, null, null, null, weight));
      }
      for (int hinge = 0; hinge < HINGES; hinge++) {
        double knot = range.min() + (1 + 4 * hinge) * (range.max() - range.min()) / 49;
        double weight = random.nextDouble(-0.5, 0.5);
        terms.add(new MaxentTerm(Kind.HINGE, name, null, knot, range.max(), null, weight));
      }
    }
    double[] minima = ranges.stream().mapToDouble(TrainingRange::min).toArray();
    double[] maxima = ranges.stream().mapToDouble(TrainingRange::max).toArray();
    return new MaxentModel(names, minima, maxima, false, -9, 8, 0, 0, terms);
  }

  private static double size(TrainingRange range) {
    return Math.max(Math.abs(range.min()), Math.abs(range.max()));
  }
}
