package org.rangecast.ingest.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordEncoder;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.RecordReader;

class SpeciesSpoolTest {
  @Test
  void recordsThatOverflowMemoryKeepTheirOrderAndText(@TempDir Path folder) throws IOException {
    var spool = new SpeciesSpool(folder, 20_000);
    for (int row = 1; row <= 40; row++) {
      spool.add(
          new Occurrence(
              row,
              row % 2 == 0 ? "A" : "B",
              0,
              0,
              0,
              0,
              0,
              null,
              new String[] {"é".repeat(64 * row)}));
    }
    var bytes = new ByteArrayOutputStream();
    bytes.write(RecordEncoder.header(new RecordLayout(List.of("note"), Map.of(), Crs.WGS84)));

    spool.copy("A", bytes);

    try (var reader = new RecordReader(new ByteArrayInputStream(bytes.toByteArray()))) {
      for (int row = 2; row <= 40; row += 2) {
        assertThat(reader.next().cells()).containsExactly("é".repeat(64 * row));
      }
      assertThat(reader.next()).isNull();
    }
  }
}
