package org.rangecast.model.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;

/**
 * Reads a user's table: delimited text, also gzipped or zipped, an Excel workbook, or a Darwin Core
 * Archive. The content decides which, not the file's name.
 */
public final class TableReader {
  private TableReader() {}

  /** The whole table. */
  public static Table read(InputFile file, LocalFiles files) {
    return read(files.path(file), file.name());
  }

  /** The whole table; {@code name} is what messages call the file. */
  public static Table read(Path path, String name) {
    try (TableRows rows = open(path, name, TableOptions.DETECT)) {
      return Table.of(name, rows);
    }
  }

  /** The whole table, with the spaces at the ends of its cells, as patterns need them. */
  public static Table readUntrimmed(InputFile file, LocalFiles files) {
    try (TableRows rows = open(files.path(file), file.name(), TableOptions.DETECT, false)) {
      return Table.of(file.name(), rows);
    }
  }

  /** The table, to be read a row at a time; {@code name} is what messages call the file. */
  public static TableRows open(Path path, String name, TableOptions options) {
    return open(path, name, options, true);
  }

  private static TableRows open(Path path, String name, TableOptions options, boolean trimming) {
    if (!Files.isRegularFile(path)) {
      throw new InputFault(name, null, "There is no such file.", "Check the path.");
    }
    RawRows raw = null;
    try {
      raw = rawRows(path, name, options);
      var rows = new HeadedRows(raw, name, options.decimal(), trimming);
      raw = null;
      return rows;
    } catch (IOException e) {
      throw damaged(name, e);
    } finally {
      IOUtils.closeQuietly(raw);
    }
  }

  private static RawRows rawRows(Path path, String name, TableOptions options) throws IOException {
    long size = Files.size(path);
    TableLimits.checkSize(name, size, size);
    String magic;
    try (InputStream in = Files.newInputStream(path)) {
      magic = HexFormat.of().formatHex(in.readNBytes(4));
    }
    if (magic.equals("504b0304") || magic.equals("504b0506")) {
      return ZippedTable.open(path, name, options);
    } else if (magic.equals("d0cf11e0")) {
      return XlsRows.open(path, name, options.sheet());
    }
    InputStream in = Files.newInputStream(path);
    try {
      if (magic.startsWith("1f8b")) {
        in = TableLimits.expanding(new GZIPInputStream(new BufferedInputStream(in)), name, size);
      }
      return text(in, name, options);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  static RawRows text(InputStream in, String name, TableOptions options) throws IOException {
    return new DelimitedRows(
        new TextLines(in, name, options.encoding()), options.separator(), true);
  }

  /** The fault for a file that its parser gave up on. */
  public static InputFault damaged(String name, Exception cause) {
    var fault =
        new InputFault(
            name,
            null,
            "It is damaged or incomplete"
                + (cause.getMessage() == null ? "." : " (" + cause.getMessage() + ")."),
            "Download or save it again.");
    fault.initCause(cause);
    return fault;
  }
}
