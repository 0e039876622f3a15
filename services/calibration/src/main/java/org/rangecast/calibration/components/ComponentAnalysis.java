package org.rangecast.calibration.components;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.rangecast.model.consensus.Components;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.table.CsvOutput;

/**
 * The study's {@code calibration.components}, which finds principal components: the eigenvectors of
 * the covariance matrix of the centred, and optionally scaled, continuous predictors. Of those that
 * each explain more than {@code leastVariance} percent, it keeps the fewest that together reach
 * {@code variance} percent, and always the first. A component's largest loading is positive.
 */
public record ComponentAnalysis(
    Source from, boolean scale, List<String> exclude, double variance, double leastVariance) {

  /** The places that the components are computed over. */
  public enum Source {
    LAYERS,
    SAMPLES
  }

  /** The variables that components replace. */
  public List<String> inputs(List<Variable> variables) {
    return variables.stream()
        .filter(variable -> !variable.categorical() && !exclude.contains(variable.name()))
        .map(Variable::name)
        .toList();
  }

  /** The components over the complete rows of some tables, such as a raster's tiles. */
  public Components of(List<String> inputs, Stream<Predictors> tables) {
    var moments = new Moments(inputs.size());
    tables.forEachOrdered(
        table -> {
          double[][] columns = table.select(inputs).columns();
          IntStream.range(0, table.rows())
              .filter(table::complete)
              .forEach(row -> moments.add(columns, row));
        });
    double[] scales = new double[inputs.size()];
    Arrays.setAll(
        scales,
        j -> scale && moments.covariance(j, j) > 0 ? Math.sqrt(moments.covariance(j, j)) : 1);
    double[][] covariance = new double[scales.length][scales.length];
    for (int j = 0; j < scales.length; j++) {
      for (int k = 0; k < scales.length; k++) {
        covariance[j][k] = moments.covariance(j, k) / (scales[j] * scales[k]);
      }
    }
    var matrix = MatrixUtils.createRealMatrix(covariance);
    double total = matrix.getTrace();
    if (!(total > 0)) {
      throw new InputFault(
          "The continuous predictors do not vary, so they have no principal components.",
          "Remove calibration.components.");
    }
    var eigen = new EigenDecomposition(matrix);
    double[] explained = Arrays.stream(eigen.getRealEigenvalues()).map(v -> v / total).toArray();
    int kept = countKept(explained);
    double[][] loadings = new double[kept][];
    Arrays.setAll(loadings, k -> oriented(eigen.getEigenvector(k).toArray()));
    return new Components(
        inputs, moments.means(), scales, loadings, Arrays.copyOf(explained, kept));
  }

  /** Writes {@code components.csv}. */
  public static void write(Components components, OutputStream out) throws IOException {
    var header = List.of("component", "explained", "variable", "loading", "centre", "scale");
    try (var csv = new CsvOutput(out, header)) {
      for (int k = 0; k < components.loadings().length; k++) {
        for (int j = 0; j < components.inputs().size(); j++) {
          csv.row(
              Components.name(k),
              components.explained()[k],
              components.inputs().get(j),
              components.loadings()[k][j],
              components.centre()[j],
              components.scale()[j]);
        }
      }
    }
  }

  private int countKept(double[] explained) {
    // What is left of a variance of zero after rounding.
    double least = Math.max(leastVariance / 100, 1e-12);
    int kept = 1;
    double reached = explained[0];
    while (kept < explained.length && reached < variance / 100 && explained[kept] > least) {
      reached += explained[kept++];
    }
    return kept;
  }

  private static double[] oriented(double[] loadings) {
    var extremes = Arrays.stream(loadings).summaryStatistics();
    return extremes.getMax() >= -extremes.getMin()
        ? loadings
        : Arrays.stream(loadings).map(loading -> -loading).toArray();
  }
}
