package org.rangecast.calibration.network;

import java.util.Arrays;
import java.util.List;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.numeric.Minimiser;
import org.rangecast.model.fitted.Input;
import org.rangecast.model.fitted.NeuralNetworkModel;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.sample.SampleKind;

/**
 * A network with one hidden layer, as in nnet (Venables and Ripley 2002, section 8.10) but on
 * standardised inputs: at most 200 quasi-Newton steps from weights uniform on ±0.1.
 *
 * @param decay the penalty on the sum of all squared weights and biases
 */
public record NeuralNetwork(int units, double decay) implements Algorithm {
  private static final int STEPS = 200;
  private static final double FIRST_WEIGHTS = 0.1;

  @Override
  public Fit fit(TrainingSet set, long seed) {
    Contrast rows = set.against(SampleKind.ABSENCE);
    List<Input> inputs = rows.inputs(false);
    var loss = new CrossEntropy(Input.columns(inputs, rows.predictors()), rows, units, decay);
    int width = inputs.size() + 1;
    int count = units * width + units + 1;
    double[] start =
        Seeds.stream(seed, "weights").doubles(count, -FIRST_WEIGHTS, FIRST_WEIGHTS).toArray();
    double[] weights = Minimiser.minimise(loss, start, 1e-7, STEPS);
    double[][] hidden = new double[units][];
    Arrays.setAll(hidden, unit -> Arrays.copyOfRange(weights, unit * width, (unit + 1) * width));
    double[] output = Arrays.copyOfRange(weights, units * width, count);
    return Fit.of(
        new NeuralNetworkModel(set.predictors().names(), inputs, hidden, output, rows.levels()),
        List.of());
  }
}
