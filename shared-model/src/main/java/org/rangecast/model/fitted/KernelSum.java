package org.rangecast.model.fitted;

import java.util.Arrays;
import java.util.List;
import org.rangecast.model.sample.Predictors;

/**
 * The function intercept + Σᵢ weightᵢ · exp(−‖x − pointᵢ‖²), where x holds a row's inputs. The
 * kernel's widths are part of the inputs' scales.
 *
 * @param points one array for each, with a value for each input
 */
public record KernelSum(List<Input> inputs, double[][] points, double[] weights, double intercept) {
  private static final int BLOCK = 1024;

  /** The kernel is taken as constant beyond this squared distance, where it is 4 · 10⁻¹⁸. */
  private static final double FARTHEST = 40;

  /** Its value in each row. */
  public double[] values(Predictors predictors) {
    double[][] columns = Input.columns(inputs, predictors);
    double[] values = new double[predictors.rows()];
    for (int start = 0; start < values.length; start += BLOCK) {
      int from = start;
      int to = Math.min(values.length, start + BLOCK);
      double[][] block =
          Arrays.stream(columns).map(x -> Arrays.copyOfRange(x, from, to)).toArray(double[][]::new);
      double[] sum = new double[to - from];
      double[] kernel = new double[to - from];
      Arrays.fill(sum, intercept);
      for (int p = 0; p < points.length; p++) {
        kernel(block, points[p], kernel);
        add(weights[p], kernel, sum);
      }
      System.arraycopy(sum, 0, values, from, sum.length);
    }
    return values;
  }

  /**
   * Sets out[i] = exp(−‖row i − point‖²), to 12 decimals. It takes e^−d as a short series raised to
   * the power 1024, which the JIT compiler can vectorise and {@link Math#exp} it cannot.
   */
  public static void kernel(double[][] columns, double[] point, double[] out) {
    Arrays.fill(out, 0);
    for (int v = 0; v < point.length; v++) {
      double[] x = columns[v];
      double at = point[v];
      for (int i = 0; i < out.length; i++) {
        out[i] += (x[i] - at) * (x[i] - at);
      }
    }
    for (int i = 0; i < out.length; i++) {
      double r = Math.min(out[i], FARTHEST) * (-1.0 / 1024);
      out[i] = 1 + r * (1 + r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120)))));
    }
    for (int i = 0; i < out.length; i++) {
      out[i] = power32(power32(out[i]));
    }
  }

  private static double power32(double x) {
    double square = x * x;
    double fourth = square * square;
    double eighth = fourth * fourth;
    double sixteenth = eighth * eighth;
    return sixteenth * sixteenth;
  }

  private static void add(double weight, double[] kernel, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * kernel[i];
    }
  }
}
