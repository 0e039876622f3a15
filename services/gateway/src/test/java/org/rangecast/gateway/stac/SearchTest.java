package org.rangecast.gateway.stac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.gateway.provenance.Footprint;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

final class SearchTest {
  /** A future's maps from 170° E to 170° W, on a grid that counts longitudes to 360. */
  private static final Catalog.Item FIJI =
      new Catalog.Item(
          new Entry(
              "20240101-000000000-0",
              "Pacific / islands",
              0,
              Instant.parse("2024-01-01T00:00:00Z"),
              "A b",
              "A_b",
              Json.MAPPER
                  .createObjectNode()
                  .put("name", "2041-2060_ssp126_MIROC6")
                  .put("time", "future"),
              Footprint.of(new Grid(170, -10, 1, 1, 20, 10, Crs.WGS84)),
              Map.of(),
              Map.of()),
          true);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'bbox': [-175, -15, -172, -12]} | 1",
        "{'bbox': '179,-15,-179,-12'} | 1",
        "{'bbox': [0, -15, 10, -12]} | 0",
        "{'intersects': {'type': 'Point', 'coordinates': [175, -15]}} | 1",
        "{'datetime': '2060-12-31T12:00:00Z'} | 1",
        "{'datetime': '../2040-12-31T23:00:00Z'} | 0",
        "{'species': ['C d', 'A b'], 'time': 'future'} | 1",
        "{'latest': false} | 0"
      })
  void findsByPlaceTimeAndName(String search, int found) throws IOException {
    assertThat(search(search).in(List.of(FIJI)).matched()).isEqualTo(found);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'limit': 0}",
        "{'bbox': [1, 2, 3]}",
        "{'datetime': '2050'}",
        "{'datetime': '../..'}",
        "{'intersects': {'type': 'Blob'}}"
      })
  void refusesWhatMakesNoSense(String search) {
    assertThatThrownBy(() -> search(search)).isInstanceOf(InputFault.class);
  }

  @Test
  void aFootprintAcrossTheAntimeridianIsCutThereAndANameStaysOutOfPaths() {
    JsonNode item = new Documents("http://127.0.0.1").item(FIJI);
    assertThat(item.path("bbox").toString()).isEqualTo("[170.0,-20.0,-170.0,-10.0]");
    assertThat(item.at("/geometry/type").asText()).isEqualTo("MultiPolygon");
    assertThat(item.path("collection").asText()).matches("Pacific_islands\\.[0-9a-f]{8}");
  }

  private static Search search(String json) throws IOException {
    return new Search((ObjectNode) Json.MAPPER.readTree(json.replace('\'', '"')));
  }
}
