package org.rangecast.metrics;

import java.util.function.ToDoubleFunction;

/** Every measure of a {@link Confusion} that modEvA offers, with what counts as its best value. */
public enum Measure {
  CCR("CCR", Best.GREATEST, c -> (double) (c.truePresences() + c.trueAbsences()) / c.rows()),
  MISCLASS(
      "Misclass", Best.LEAST, c -> (double) (c.falsePresences() + c.missedPresences()) / c.rows()),
  SENSITIVITY("Sensitivity", Best.GREATEST, Confusion::sensitivity),
  SPECIFICITY("Specificity", Best.GREATEST, Confusion::specificity),
  OMISSION("Omission", Best.LEAST, Confusion::omission),
  COMMISSION("Commission", Best.LEAST, Confusion::commission),
  PRECISION("Precision", Best.GREATEST, Confusion::precision),
  RECALL("Recall", Best.GREATEST, Confusion::sensitivity),
  /** Positive predictive power. */
  PPP("PPP", Best.GREATEST, Confusion::precision),
  /** Negative predictive power. */
  NPP("NPP", Best.GREATEST, c -> (double) c.trueAbsences() / c.predictedAbsences()),
  /** Under-prediction rate (Barbosa and others 2013). */
  UPR("UPR", Best.LEAST, c -> (double) c.missedPresences() / c.predictedAbsences()),
  /** Over-prediction rate. */
  OPR("OPR", Best.LEAST, c -> (double) c.falsePresences() / c.predictedPresences()),
  /** Potential presence increment. */
  PPI("PPI", Best.NEAREST_ZERO, c -> (double) c.predictedPresences() / c.presences() - 1),
  /** Potential absence increment. */
  PAI("PAI", Best.NEAREST_ZERO, c -> (double) c.predictedAbsences() / c.absences() - 1),
  KAPPA("kappa", Best.GREATEST, Confusion::kappa),
  TSS("TSS", Best.GREATEST, Confusion::tss),
  NMI("NMI", Best.GREATEST, Confusion::nmi),
  F1_SCORE("F1score", Best.GREATEST, c -> c.predictedPresences() == 0 ? Double.NaN : c.sorensen()),
  ODDS_RATIO("OddsRatio", Best.GREATEST, Confusion::oddsRatio),
  ORSS("ORSS", Best.GREATEST, Confusion::orss),
  SEDI("SEDI", Best.GREATEST, Confusion::sedi),
  JACCARD("Jaccard", Best.GREATEST, Confusion::jaccard),
  SORENSEN("Sorensen", Best.GREATEST, Confusion::sorensen),
  /** Kappa moved to the range 0 to 1, as are the next two. */
  SKAPPA("skappa", Best.GREATEST, c -> (1 + c.kappa()) / 2),
  STSS("sTSS", Best.GREATEST, c -> (1 + c.tss()) / 2),
  SORSS("sORSS", Best.GREATEST, c -> (1 + c.orss()) / 2);

  /** Which value of a measure is the best. */
  public enum Best {
    GREATEST,
    LEAST,
    NEAREST_ZERO
  }

  private final String label;
  private final Best best;

  @SuppressWarnings("ImmutableEnumChecker") // The formulas hold no state.
  private final ToDoubleFunction<Confusion> formula;

  Measure(String label, Best best, ToDoubleFunction<Confusion> formula) {
    this.label = label;
    this.best = best;
    this.formula = formula;
  }

  /** Its name as modEvA spells it. */
  public String label() {
    return label;
  }

  public Best best() {
    return best;
  }

  public double of(Confusion counts) {
    return formula.applyAsDouble(counts);
  }
}
