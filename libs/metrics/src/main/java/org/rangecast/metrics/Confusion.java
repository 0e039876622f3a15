package org.rangecast.metrics;

/**
 * The four outcomes of predicting presence at a threshold, and the measures that follow from them
 * (Fielding and Bell 1997). A division by zero is left as NaN or infinity.
 *
 * @param truePresences a: observed and predicted
 * @param falsePresences b: predicted but not observed
 * @param missedPresences c: observed but not predicted
 * @param trueAbsences d: neither
 */
public record Confusion(
    long truePresences, long falsePresences, long missedPresences, long trueAbsences) {

  public long presences() {
    return truePresences + missedPresences;
  }

  public long absences() {
    return falsePresences + trueAbsences;
  }

  public long rows() {
    return presences() + absences();
  }

  public long predictedPresences() {
    return truePresences + falsePresences;
  }

  public long predictedAbsences() {
    return missedPresences + trueAbsences;
  }

  /** The share of presences that are predicted, also called recall or TPR. */
  public double sensitivity() {
    return (double) truePresences / presences();
  }

  /** The share of absences that are predicted, also called TNR. */
  public double specificity() {
    return (double) trueAbsences / absences();
  }

  public double omission() {
    return (double) missedPresences / presences();
  }

  public double commission() {
    return (double) falsePresences / absences();
  }

  public double precision() {
    return (double) truePresences / predictedPresences();
  }

  /** The true skill statistic, (ad − bc)/(n₁ n₀) (Allouche, Tsoar and Kadmon 2006). */
  public double tss() {
    return (agreeing() - disagreeing()) / ((double) presences() * absences());
  }

  /** a/(a + b + c). */
  public double jaccard() {
    return (double) truePresences / (predictedPresences() + missedPresences);
  }

  /** 2a/(2a + b + c). */
  public double sorensen() {
    return 2.0 * truePresences / (predictedPresences() + presences());
  }

  /** Cohen's kappa: agreement beyond that expected from the totals. */
  public double kappa() {
    double expected =
        ((double) presences() * predictedPresences() + (double) absences() * predictedAbsences())
            / rows();
    return (truePresences + trueAbsences - expected) / (rows() - expected);
  }

  /** Matthews' correlation coefficient, or 0 if one of the four totals is 0. */
  public double mcc() {
    double root =
        Math.sqrt((double) predictedPresences() * predictedAbsences() * presences() * absences());
    return root == 0 ? 0 : (agreeing() - disagreeing()) / root;
  }

  /** ad/(bc). */
  public double oddsRatio() {
    return agreeing() / disagreeing();
  }

  /** The odds ratio skill score, (ad − bc)/(ad + bc). */
  public double orss() {
    return (agreeing() - disagreeing()) / (agreeing() + disagreeing());
  }

  /** Normalised mutual information (Forbes 1995); NaN if a count is 0. */
  public double nmi() {
    double unexplained =
        xLogX(predictedPresences())
            + xLogX(predictedAbsences())
            - xLogX(truePresences)
            - xLogX(falsePresences)
            - xLogX(missedPresences)
            - xLogX(trueAbsences);
    return 1 - unexplained / (xLogX(rows()) - xLogX(presences()) - xLogX(absences()));
  }

  /** The symmetric extremal dependence index (Ferro and Stephenson 2011). */
  public double sedi() {
    double logF = StrictMath.log(commission());
    double logH = StrictMath.log(sensitivity());
    double logNotF = StrictMath.log(1 - commission());
    double logNotH = StrictMath.log(1 - sensitivity());
    return (logF - logH - logNotF + logNotH) / (logF + logH + logNotF + logNotH);
  }

  private double agreeing() {
    return (double) truePresences * trueAbsences;
  }

  private double disagreeing() {
    return (double) falsePresences * missedPresences;
  }

  private static double xLogX(long count) {
    return count * StrictMath.log((double) count);
  }
}
