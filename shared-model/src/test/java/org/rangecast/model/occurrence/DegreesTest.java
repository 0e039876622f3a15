package org.rangecast.model.occurrence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DegreesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "25°26'06\"S",
        "25º 26′ 06″ s",
        "S 25 26 6",
        "-25:26:06",
        "25°26.1'S",
        "25°26,1'S",
        "25d26m06sS",
        "25.435 S",
        "25,435°S",
        "−25.435",
        "-25.435°",
        "25°26'06''S",
        "-25.435 S"
      })
  void everySpellingGivesTheSameLatitude(String text) {
    assertThat(Degrees.parse(text, Term.Y)).isCloseTo(-25.435, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "abc",
        "10,5",
        "Inf",
        "NaN",
        "1e999",
        "0x10",
        "49°O",
        "49°S",
        "-49 E",
        "49°75'W",
        "49.5°10'W",
        "2020-01-05"
      })
  void whatIsUnclearIsNoLongitude(String text) {
    assertThat(Degrees.parse(text, Term.X)).isNaN();
  }

  @Property(seed = "2", tries = 100)
  void theSignCoversMinutesAndSeconds(
      @ForAll @IntRange(max = 179) int degrees,
      @ForAll @IntRange(max = 59) int minutes,
      @ForAll @IntRange(max = 59) int seconds) {
    assertThat(Degrees.parse("-" + degrees + "°" + minutes + "'" + seconds + "\"", Term.X))
        .isCloseTo(-(3600 * degrees + 60 * minutes + seconds) / 3600.0, within(1e-12));
  }
}
