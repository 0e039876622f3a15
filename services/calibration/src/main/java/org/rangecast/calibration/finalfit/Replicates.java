package org.rangecast.calibration.finalfit;

import java.util.List;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Split;
import org.rangecast.model.sample.Splits;

/** The study's {@code calibration.replicates}: the parts of the table that final models fit. */
public record Replicates(Method method, int count, double share) {
  public static final Replicates NONE = new Replicates(Method.NONE, 1, 1);

  /** Where the parts come from. */
  public enum Method {
    NONE,
    /** The training rows of the folds that scored the candidates. */
    FOLDS,
    KFOLD,
    SUBSAMPLE,
    BOOTSTRAP
  }

  /**
   * The fresh splits to fit, the same for every model. There are none for {@link Method#FOLDS},
   * whose fits exist already, and never more folds than presences.
   */
  List<Split> freshSplits(Samples table, long seed) {
    var random = Seeds.stream(seed, "replicates");
    List<SampleKind> kinds = table.kinds();
    int folds = Math.min(count, table.rowsOf(SampleKind.PRESENCE).length);
    if (count < 2) {
      return List.of();
    }
    return switch (method) {
      case NONE, FOLDS -> List.of();
      case KFOLD -> folds < 2 ? List.of() : Splits.kFolds(kinds, folds, 1, random);
      case SUBSAMPLE -> Splits.subsamples(kinds, count, share, random);
      case BOOTSTRAP -> Splits.bootstraps(kinds, count, share, random);
    };
  }
}
