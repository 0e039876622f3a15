package org.rangecast.model.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.output.StringBuilderWriter;

/**
 * Makes the lines of {@link CsvOutput}, for a caller that sends one line to several files. For one
 * thread.
 */
public final class CsvLines {
  private final StringBuilder line = new StringBuilder();
  private final CsvWriter writer =
      CsvWriter.builder()
          .lineDelimiter(LineDelimiter.LF)
          .bufferSize(0)
          .build(new StringBuilderWriter(line));

  /** One line in UTF-8. Text that a spreadsheet would take for a formula gets an apostrophe. */
  public byte[] of(String[] cells) {
    line.setLength(0);
    var record = writer.writeRecord();
    for (String cell : cells) {
      record.writeField(isFormula(cell) ? "'" + cell : cell);
    }
    record.endRecord();
    return line.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static boolean isFormula(String text) {
    return !text.isEmpty()
        && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
        && !Cells.isNumber(text.replace(',', '.'));
  }
}
