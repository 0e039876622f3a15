package org.rangecast.model.fitted;

import java.util.List;
import org.rangecast.model.sample.Predictors;

/**
 * Many decision trees in one compact form. The tests are numbered from 0 through all variables: for
 * each, first its cuts and then its sets.
 *
 * @param tests what the trees ask of each variable that they use
 * @param leaves the different values of the leaves
 * @param nodes for each tree its nodes in preorder. A number k ≥ 0 is test k, followed by the
 *     branch of the rows that pass and then by that of the others; k &lt; 0 is leaf −1 − k.
 */
public record Trees(List<Tests> tests, double[] leaves, int[][] nodes) {
  /**
   * The tests on one variable.
   *
   * @param cuts in rising order; a row passes if its value is at most the cut
   * @param sets each in rising order; a row passes if its level is in the set
   */
  public record Tests(String variable, double[] cuts, double[][] sets) {}

  /** For each row, the sum over the trees, in their order, of the leaf that it reaches. */
  public double[] sum(Predictors predictors) {
    return new TreeSweep(this, predictors).sum();
  }

  boolean uses(String variable) {
    return tests.stream().anyMatch(used -> used.variable().equals(variable));
  }
}
