package org.rangecast.calibration.scoring;

import java.util.Locale;
import org.rangecast.metrics.Confusion;
import org.rangecast.metrics.Scores;

/** The cross-validated scores that can rank candidates and weigh an ensemble. Higher is better. */
public enum Metric {
  AUC,
  /** 2 · AUC − 1. */
  SOMERS_D,
  TSS,
  SORENSEN,
  JACCARD,
  FPB,
  KAPPA,
  MCC,
  BOYCE,
  IMAE,
  CRPS;

  /**
   * Its value in one fold.
   *
   * @param scores gives those that need no threshold
   * @param counts gives those that need one
   */
  double of(Scores scores, Confusion counts) {
    return switch (this) {
      case AUC -> scores.auc();
      case SOMERS_D -> 2 * scores.auc() - 1;
      case TSS -> (counts.sensitivity() + counts.specificity()) - 1;
      case SORENSEN -> counts.sorensen();
      case JACCARD -> counts.jaccard();
      case FPB -> 2 * counts.jaccard();
      case KAPPA -> counts.kappa();
      case MCC -> counts.mcc();
      case BOYCE -> scores.boyce();
      case IMAE -> scores.imae();
      case CRPS -> scores.crps();
    };
  }

  /** Its name in studies and tables. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
