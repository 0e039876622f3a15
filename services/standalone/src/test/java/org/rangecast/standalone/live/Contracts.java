package org.rangecast.standalone.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import org.rangecast.standalone.system.Child;

/** Checks documents against the schemas in {@code contracts/}. */
final class Contracts {
  private Contracts() {}

  static void check(String schema, JsonNode document) {
    var location = SchemaLocation.of(Child.ROOT.resolve("contracts").normalize().toUri() + schema);
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(location)
                .validate(document))
        .isEmpty();
  }
}
