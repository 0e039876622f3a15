package org.rangecast.calibration.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.FitFailure;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.calibration.numeric.Orthonormal;
import org.rangecast.model.fitted.Levels;
import org.rangecast.model.fitted.Regression;
import org.rangecast.model.fitted.Regression.Factor;
import org.rangecast.model.fitted.Regression.Term;

/**
 * The columns of a regression: the intercept, and each term that does not depend on earlier ones.
 * They are made orthonormal, as raw powers are too nearly collinear to be fitted directly.
 */
public final class Design {
  private static final int MOST_COLUMNS = 1500;
  private static final long MOST_CELLS = 20_000_000;
  private static final double RANK_TOLERANCE = 1e-11;

  private final Orthonormal basis;
  private final List<Term> kept = new ArrayList<>();

  /** The design of these rows. The terms' coefficients must be 1. */
  public Design(List<Term> terms, Contrast rows) {
    requireRoom(terms.size() + 1, rows);
    basis = new Orthonormal(Kernels.padded(rows.rows()), RANK_TOLERANCE);
    double[] column = new double[rows.rows()];
    Arrays.fill(column, 1);
    basis.add(column);
    for (Term term : terms) {
      term.fill(rows.predictors(), column);
      if (basis.add(column)) {
        kept.add(term);
      }
    }
  }

  /** Refuses a design that would not fit in memory. */
  public static void requireRoom(long columns, Contrast rows) {
    if (columns > MOST_COLUMNS || columns * rows.rows() > MOST_CELLS) {
      throw new FitFailure(
          FitFailure.Reason.TOO_LARGE,
          "The regression would have at least %d columns of %d rows; the limit is %d columns and %d cells. Use fewer variables, terms or rows."
              .formatted(columns, rows.rows(), MOST_COLUMNS, MOST_CELLS));
    }
  }

  /** The product of these factors, with the coefficient 1. */
  public static Term term(Factor... factors) {
    return new Term(List.of(factors), 1);
  }

  /** An indicator for each level but the first, which is the baseline. */
  public static List<Term> indicators(Levels levels) {
    return Arrays.stream(levels.codes())
        .skip(1)
        .mapToObj(code -> term(new Factor(levels.variable(), 1, code)))
        .toList();
  }

  /** The number of independent columns, with the intercept. */
  public int rank() {
    return kept.size() + 1;
  }

  public double[][] columns() {
    return basis.columns();
  }

  /** The regression on the variables' own scale, from coefficients of the columns. */
  public Regression regression(double[] coefficients, List<Levels> levels) {
    double[] original = basis.original(coefficients);
    List<Term> terms = new ArrayList<>();
    for (int j = 0; j < kept.size(); j++) {
      terms.add(new Term(kept.get(j).factors(), original[j + 1]));
    }
    return new Regression(original[0], List.copyOf(terms), levels);
  }
}
