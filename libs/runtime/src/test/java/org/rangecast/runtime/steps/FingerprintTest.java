package org.rangecast.runtime.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  record Sea(double margin) {}

  record Land(double margin) {}

  @Test
  void recordsOfDifferentKindsDiffer() {
    assertThat(Fingerprint.of(new Sea(1)))
        .isEqualTo(Fingerprint.of(new Sea(1)))
        .isNotEqualTo(Fingerprint.of(new Land(1)));
  }

  @Test
  void wherePartsEndMatters() {
    assertThat(Fingerprint.of(List.of("ab", "c"))).isNotEqualTo(Fingerprint.of(List.of("a", "bc")));
    assertThat(Fingerprint.of(List.of(List.of(1), 2)))
        .isNotEqualTo(Fingerprint.of(List.of(List.of(1, 2))));
  }

  @Test
  void refusesWhatIsNotPlainData() {
    assertThatThrownBy(() -> Fingerprint.of(new Object())).hasMessageContaining("plain data");
  }

  @Property(seed = "7")
  void theOrderOfAMapsKeysDoesNotMatter(
      @ForAll @Size(max = 8) List<@StringLength(max = 5) String> keys) {
    var inOrderGiven = new LinkedHashMap<String, Integer>();
    keys.forEach(key -> inOrderGiven.put(key, key.length()));
    assertThat(Fingerprint.of(inOrderGiven)).isEqualTo(Fingerprint.of(new TreeMap<>(inOrderGiven)));
  }
}
