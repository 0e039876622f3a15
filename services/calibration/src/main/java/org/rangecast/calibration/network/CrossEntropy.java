package org.rangecast.calibration.network;

import java.util.Arrays;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.numeric.Columns;
import org.rangecast.calibration.numeric.Kernels;
import org.rangecast.calibration.numeric.Minimiser;

/**
 * A network's summed cross-entropy + decay · Σ w², with its gradient by back-propagation. The
 * weights are those of each hidden unit and then the output's, each with its bias first.
 */
final class CrossEntropy implements Minimiser.Smooth {
  private final Kernels kernels = Kernels.FASTEST;
  private final int presences;
  private final double decay;
  private final int length;
  private final double[] rowWeights;
  private final double[] ones;

  /** The column of ones, then the inputs. */
  private final double[][] inputs;

  /** The column of ones, then each hidden unit's output. */
  private final double[][] hidden;

  private final double[][] hiddenSlopes;
  private final double[] sum;
  private final double[] residual;
  private final double[] scratch;

  CrossEntropy(double[][] columns, Contrast rows, int units, double decay) {
    this.decay = decay;
    presences = rows.presences();
    length = Kernels.padded(rows.rows());
    rowWeights = Arrays.copyOf(rows.weights(), length);
    ones = new double[length];
    Arrays.fill(ones, 1);
    inputs = new double[columns.length + 1][];
    Arrays.setAll(inputs, c -> c == 0 ? ones : Arrays.copyOf(columns[c - 1], length));
    hidden = new double[units + 1][];
    Arrays.setAll(hidden, unit -> unit == 0 ? ones : new double[length]);
    hiddenSlopes = new double[units][length];
    sum = new double[length];
    residual = new double[length];
    scratch = new double[length];
  }

  @Override
  public double at(double[] weights, double[] gradient) {
    int units = hiddenSlopes.length;
    int output = units * inputs.length;
    for (int unit = 0; unit < units; unit++) {
      combine(inputs, weights, unit * inputs.length);
      kernels.logistic(sum, ones, length, hidden[unit + 1], hiddenSlopes[unit]);
    }
    combine(hidden, weights, output);
    double loss = kernels.logistic(sum, rowWeights, length, residual, scratch);
    loss -= Columns.dot(rowWeights, sum, presences);
    Columns.addScaled(-1, rowWeights, presences, residual);

    double[] dots = new double[Math.max(inputs.length, hidden.length)];
    kernels.dots(residual, hidden, 0, hidden.length, length, dots);
    System.arraycopy(dots, 0, gradient, output, hidden.length);
    for (int unit = 0; unit < units; unit++) {
      Columns.multiply(residual, hiddenSlopes[unit], length, scratch);
      kernels.dots(scratch, inputs, 0, inputs.length, length, dots);
      for (int c = 0; c < inputs.length; c++) {
        gradient[unit * inputs.length + c] = weights[output + 1 + unit] * dots[c];
      }
    }
    Columns.addScaled(2 * decay, weights, weights.length, gradient);
    return loss + decay * Columns.dot(weights, weights, weights.length);
  }

  private void combine(double[][] columns, double[] weights, int first) {
    Arrays.fill(sum, 0);
    for (int c = 0; c < columns.length; c++) {
      Columns.addScaled(weights[first + c], columns[c], length, sum);
    }
  }
}
