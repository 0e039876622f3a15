package org.rangecast.model.feed;

import com.fasterxml.jackson.databind.MappingIterator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.artifact.StoredJson;

/** Stores records as a line of JSON each, after a line that names the format. */
public final class RecordLines {
  @StoredFormat(name = "record-lines", version = 1)
  record Header() {}

  private RecordLines() {}

  /** Stores all that {@code source} passes to the consumer that it is given. */
  public static <T> ArtifactRef put(Artifacts artifacts, Consumer<Consumer<T>> source) {
    return artifacts.put(out -> write(out, source));
  }

  public static <T> void write(OutputStream out, Consumer<Consumer<T>> source) {
    line(out, StoredJson.bytes(new Header()));
    source.accept(record -> line(out, Json.bytes(record)));
  }

  /** Passes on each record, in its order. */
  public static <T> void read(
      Artifacts artifacts, ArtifactRef lines, Class<T> type, Consumer<T> sink) {
    try (var in =
        new BufferedReader(new InputStreamReader(artifacts.open(lines), StandardCharsets.UTF_8))) {
      StoredJson.requireReadable(
          Objects.requireNonNull(in.readLine()).getBytes(StandardCharsets.UTF_8), Header.class);
      try (MappingIterator<T> records = Json.MAPPER.readerFor(type).readValues(in)) {
        while (records.hasNextValue()) {
          sink.accept(records.nextValue());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void line(OutputStream out, byte[] json) {
    try {
      out.write(json);
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
