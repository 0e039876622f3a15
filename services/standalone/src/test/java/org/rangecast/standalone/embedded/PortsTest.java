package org.rangecast.standalone.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortsTest {
  @Test
  void portsAreNeverRepeatedAndLieBelowThoseOfOutgoingConnections() {
    assertThat(IntStream.range(0, 50).map(any -> Ports.free()).boxed().toList())
        .doesNotHaveDuplicates()
        .allMatch(port -> port > 1024 && port < 32_768);
  }
}
