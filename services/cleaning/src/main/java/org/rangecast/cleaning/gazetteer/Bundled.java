package org.rangecast.cleaning.gazetteer;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.rangecast.geo.vector.VectorLayer;
import org.rangecast.geo.vector.VectorReader;

/** The gazetteers that ship with Rangecast. Their credit stands beside them, in CREDITS.md. */
final class Bundled {
  private Bundled() {}

  static Places places(String name) {
    return new Places(
        rows(name).stream()
            .map(
                row ->
                    new Places.Place(
                        Double.parseDouble(row.get(0)), Double.parseDouble(row.get(1)), row.get(2)))
            .toList());
  }

  static VectorLayer countries() {
    try (InputStream in = open("countries.geojson.gz")) {
      return VectorReader.readGeoJson(in, "the bundled countries");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a table, without its header. */
  static List<List<String>> rows(String name) {
    try (InputStream in = open(name.endsWith(".csv") ? name : name + ".csv.gz")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return CsvReader.builder().ofCsvRecord(text).stream()
          .skip(1)
          .map(CsvRecord::getFields)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(String file) throws IOException {
    InputStream in =
        Objects.requireNonNull(Bundled.class.getResourceAsStream("/gazetteer/" + file), file);
    return file.endsWith(".gz") ? new GZIPInputStream(in) : in;
  }
}
