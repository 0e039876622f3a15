package org.rangecast.calibration.consensus;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import org.rangecast.metrics.GridRule;
import org.rangecast.metrics.Predictions;
import org.rangecast.metrics.ThresholdGrid;
import org.rangecast.metrics.ThresholdRule;
import org.rangecast.metrics.selection.Omission;

/** The study's {@code calibration.threshold}: how suitable is divided from unsuitable. */
public sealed interface ThresholdChoice {

  /**
   * The threshold for these predictions at presences, and at absences or background.
   *
   * @param settings give the error level or sensitivity of the rules that take one
   */
  double find(double[] presences, double[] zeros, ConsensusSettings settings);

  /** As a study writes it. */
  @JsonValue
  Object written();

  /** From a rule's name or a number. A name that both kinds of rule have means the exact one. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static ThresholdChoice of(Object written) {
    if (written instanceof Number number) {
      return new Fixed(number.doubleValue());
    }
    String name = written.toString().toUpperCase(Locale.ROOT);
    if (name.equals("OMISSION")) {
      return new ByOmission();
    }
    return Arrays.stream(ThresholdRule.values()).anyMatch(rule -> rule.name().equals(name))
        ? new Exact(ThresholdRule.valueOf(name))
        : new OnGrid(GridRule.valueOf(name));
  }

  /** The user's own value. */
  record Fixed(double value) implements ThresholdChoice {
    @Override
    public double find(double[] presences, double[] zeros, ConsensusSettings settings) {
      return value;
    }

    @Override
    public Object written() {
      return value;
    }
  }

  /** Leaves out the percentage of presences that may be wrong. */
  record ByOmission() implements ThresholdChoice {
    @Override
    public double find(double[] presences, double[] zeros, ConsensusSettings settings) {
      return Omission.threshold(presences, settings.errorPercent());
    }

    @Override
    public Object written() {
      return "omission";
    }
  }

  /** A rule that tries every prediction, and so works on any scale. */
  record Exact(ThresholdRule rule) implements ThresholdChoice {
    @Override
    public double find(double[] presences, double[] zeros, ConsensusSettings settings) {
      return rule.threshold(Predictions.of(presences, zeros), settings.sensitivity());
    }

    @Override
    public Object written() {
      return rule.name().toLowerCase(Locale.ROOT);
    }
  }

  /** A rule that needs predictions from 0 to 1. */
  record OnGrid(GridRule rule) implements ThresholdChoice {
    @Override
    public double find(double[] presences, double[] zeros, ConsensusSettings settings) {
      Predictions predictions = Predictions.of(presences, zeros);
      var grid = new ThresholdGrid(predictions, ThresholdGrid.DEFAULT_STEP);
      return rule.threshold(predictions, grid, 0);
    }

    @Override
    public Object written() {
      return rule.name().toLowerCase(Locale.ROOT);
    }
  }
}
