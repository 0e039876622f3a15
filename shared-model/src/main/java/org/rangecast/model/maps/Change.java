package org.rangecast.model.maps;

import java.util.Locale;
import org.rangecast.model.layers.Time;

/**
 * How a cell's suitability differs between the present and a scenario. The words follow time's
 * direction: a place suitable in the past but not today is a loss.
 */
public enum Change {
  STABLE_UNSUITABLE,
  GAIN,
  LOSS,
  STABLE_SUITABLE;

  /** The colour of each change, as {@code #rrggbb}. */
  public record Colours(String stableUnsuitable, String gain, String loss, String stableSuitable) {
    public String of(Change change) {
      return switch (change) {
        case STABLE_UNSUITABLE -> stableUnsuitable;
        case GAIN -> gain;
        case LOSS -> loss;
        case STABLE_SUITABLE -> stableSuitable;
      };
    }
  }

  /** The meaning of the code 2P + S, where P is 1 if the present is suitable and S the scenario. */
  public static Change ofCode(int code, Time time) {
    return switch (code) {
      case 0 -> STABLE_UNSUITABLE;
      case 1 -> time == Time.PAST ? LOSS : GAIN;
      case 2 -> time == Time.PAST ? GAIN : LOSS;
      case 3 -> STABLE_SUITABLE;
      default -> throw new IllegalArgumentException("No change has the code " + code);
    };
  }

  public int code(Time time) {
    return switch (this) {
      case STABLE_UNSUITABLE -> 0;
      case GAIN -> time == Time.PAST ? 2 : 1;
      case LOSS -> time == Time.PAST ? 1 : 2;
      case STABLE_SUITABLE -> 3;
    };
  }

  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
