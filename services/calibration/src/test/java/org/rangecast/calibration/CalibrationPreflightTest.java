package org.rangecast.calibration;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.Study;
import org.rangecast.stagetestkit.StageHarness;

class CalibrationPreflightTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"19 | 2,621,340 fits", "200 | more than 10^15 fits"})
  void aHugeGridIsRefusedWithoutListingIt(int predictors, String size, @TempDir Path folder) {
    Study study =
        StageHarness.of(folder, "calibration: {models: [{maxent: {variables: subsets}}]}").study();
    List<Variable> variables =
        IntStream.range(0, predictors).mapToObj(j -> Variable.continuous("v" + j)).toList();

    assertThatThrownBy(() -> CalibrationPreflight.checkGrid(study, variables))
        .isInstanceOf(InputFault.class)
        .hasMessageContainingAll(size, "min_variables", "calibration.max_fits");
  }
}
