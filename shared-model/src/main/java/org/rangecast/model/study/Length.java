package org.rangecast.model.study;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;

/** A distance as a study writes it: {@code 10km}, {@code 500 m}, or a plain number of metres. */
public record Length(@JsonValue double metres) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Length parse(Object written) {
    if (written instanceof Number number) {
      return new Length(number.doubleValue());
    }
    String text = written.toString().strip();
    var amount = new BigDecimal(text.replaceFirst("\\s*k?m$", ""));
    return new Length((text.endsWith("km") ? amount.scaleByPowerOfTen(3) : amount).doubleValue());
  }

  public double kilometres() {
    return metres / 1000;
  }
}
