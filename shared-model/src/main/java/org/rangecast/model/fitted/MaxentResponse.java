package org.rangecast.model.fitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The sum of one variable's own Maxent terms as a piecewise quadratic, so that a row costs one
 * look-up however many hinges, thresholds or levels the variable has.
 */
final class MaxentResponse {
  /** Equal cells over the breaks' range, each of which names the piece where a search starts. */
  private static final int CELLS = 256;

  private final List<MaxentTerm> pieced = new ArrayList<>();
  private double linear;
  private double quadratic;

  /**
   * Gathers the variable's terms.
   *
   * @param withoutSquare leaves the square to the caller, who clamps it
   */
  MaxentResponse(String variable, List<MaxentTerm> terms, boolean withoutSquare) {
    for (MaxentTerm term : terms) {
      if (term.variable().equals(variable)) {
        switch (term.kind()) {
          case LINEAR -> linear += term.coefficient();
          case QUADRATIC -> quadratic += withoutSquare ? 0 : term.coefficient();
          case HINGE, THRESHOLD, CATEGORY -> pieced.add(term);
          case PRODUCT -> {}
        }
      }
    }
  }

  void addTo(double[] x, double[] sum) {
    if (linear != 0 || quadratic != 0) {
      addPolynomial(linear, quadratic, x, sum);
    }
    if (!pieced.isEmpty()) {
      double[] ends = ends();
      addPieces(ends, lines(ends), x, sum);
    }
  }

  /** Where each piece ends and the next begins. The last end is NaN, which no value reaches. */
  private double[] ends() {
    double[] all = new double[2 * pieced.size() + 1];
    int count = 0;
    for (MaxentTerm term : pieced) {
      all[count++] = start(term);
      all[count++] = stop(term);
    }
    all[count] = Double.NaN;
    Arrays.sort(all);
    int distinct = 1;
    for (int i = 1; i < all.length; i++) {
      if (all[i] != all[distinct - 1]) {
        all[distinct++] = all[i];
      }
    }
    return Arrays.copyOf(all, distinct);
  }

  /** Each piece's value at the first end, and its slope. The first piece is 0. */
  private double[] lines(double[] ends) {
    double[] lines = new double[2 * ends.length];
    for (MaxentTerm term : pieced) {
      double start = start(term);
      double stop = stop(term);
      boolean category = term.kind() == MaxentTerm.Kind.CATEGORY;
      for (int piece = 1; piece < ends.length; piece++) {
        double from = ends[piece - 1];
        if (category ? from == start : from >= stop) {
          lines[2 * piece] += term.coefficient();
        } else if (!category && from >= start) {
          double slope = term.coefficient() / (stop - start);
          lines[2 * piece] += slope * (ends[0] - start);
          lines[2 * piece + 1] += slope;
        }
      }
    }
    return lines;
  }

  private static double start(MaxentTerm term) {
    return term.kind() == MaxentTerm.Kind.CATEGORY
        ? Objects.requireNonNull(term.level())
        : term.from();
  }

  private static double stop(MaxentTerm term) {
    return switch (term.kind()) {
      case HINGE -> term.to();
      case CATEGORY -> Math.nextUp(start(term));
      default -> start(term);
    };
  }

  private static void addPolynomial(double linear, double quadratic, double[] x, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += x[i] * (linear + quadratic * x[i]);
    }
  }

  private static void addPieces(double[] ends, double[] lines, double[] x, double[] sum) {
    double origin = ends[0];
    double span = ends[ends.length - 2] - origin;
    double perCell = span > Double.MIN_NORMAL * CELLS ? (CELLS - 2) / span : 0;
    // A piece is passed in the table only if it ends in an earlier cell, whatever the rounding.
    int[] firstPiece = new int[CELLS];
    int passed = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      while (passed < ends.length - 1 && cellOf(ends[passed] - origin, perCell) < cell) {
        passed++;
      }
      firstPiece[cell] = passed;
    }
    for (int i = 0; i < sum.length; i++) {
      double value = x[i];
      int piece = firstPiece[cellOf(value - origin, perCell)];
      while (value >= ends[piece]) {
        piece++;
      }
      sum[i] += lines[2 * piece] + lines[2 * piece + 1] * (value - origin);
    }
  }

  private static int cellOf(double fromOrigin, double perCell) {
    return Math.max(0, Math.min(CELLS - 1, (int) (fromOrigin * perCell + 1)));
  }
}
