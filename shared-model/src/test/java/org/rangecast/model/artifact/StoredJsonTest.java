package org.rangecast.model.artifact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StoredJsonTest {
  @StoredFormat(name = "thing", version = 2)
  record Thing(double someValue) {}

  @Test
  void aDocumentStartsWithItsFormatAndVersion() {
    assertThat(new String(StoredJson.bytes(new Thing(1.5)), UTF_8))
        .isEqualTo("{\"format\":\"thing\",\"format_version\":2,\"some_value\":1.5}");
  }

  @Test
  void aLaterVersionIsRefusedWithTheRemedy() {
    assertThatThrownBy(
            () -> StoredJson.parse("{\"format_version\":3}".getBytes(UTF_8), Thing.class))
        .hasMessageContaining("Upgrade Rangecast");
  }

  @Property(seed = "5")
  void everyDoubleComesBackExactly(@ForAll long bits) {
    var thing = new Thing(Double.longBitsToDouble(bits));
    assertThat(StoredJson.parse(StoredJson.bytes(thing), Thing.class)).isEqualTo(thing);
    assertThat(StoredJson.parse(StoredJson.readable(thing), Thing.class)).isEqualTo(thing);
  }
}
