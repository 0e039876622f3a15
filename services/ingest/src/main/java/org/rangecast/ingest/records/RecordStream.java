package org.rangecast.ingest.records;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.rangecast.model.occurrence.RecordEncoder;
import org.rangecast.model.occurrence.RecordLayout;

/** Records with one layout, which can be read any number of times. */
public interface RecordStream {
  RecordLayout layout();

  /** Passes on every record in the order of its row, and returns the warnings. */
  List<String> read(RecordTable.Sink sink) throws IOException;

  /** Writes which column of which source was taken for which term. */
  void writeColumns(OutputStream out) throws IOException;

  /** Writes all records as one file for {@code RecordReader}, and returns the warnings. */
  default List<String> writeTo(OutputStream out) throws IOException {
    out.write(RecordEncoder.header(layout()));
    var encoder = new RecordEncoder();
    return read(record -> encoder.write(record, out));
  }
}
