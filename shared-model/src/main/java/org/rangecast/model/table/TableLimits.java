package org.rangecast.model.table;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.rangecast.model.fault.InputFault;

/** The sizes past which a user's file is refused. */
public final class TableLimits {
  static final long FILE_BYTES = 32L << 30;
  static final int ROW_BYTES = 4 << 20;
  static final int COLUMNS = 20_000;
  static final long CELLS_IN_MEMORY = 50_000_000;

  /** Real tables shrink 5 to 30 times; deflate reaches 1,000 on a file made to fill a disk. */
  static final int EXPANSION = 200;

  private static final long ALWAYS_ALLOWED_BYTES = 64 << 20;
  private static final String SPLIT = "Leave out what the study does not need, or split the file.";

  private TableLimits() {}

  /** Refuses a file, or the content of an archive of {@code packedBytes}, that is too large. */
  public static void checkSize(String file, long packedBytes, long bytes) {
    if (bytes > FILE_BYTES) {
      throw new InputFault(
          file, null, "It holds more than the limit of " + (FILE_BYTES >> 30) + " GiB.", SPLIT);
    }
    if (bytes > ALWAYS_ALLOWED_BYTES && bytes / EXPANSION > packedBytes) {
      throw new InputFault(
          file,
          null,
          "The archive expands more than the limit of " + EXPANSION + " times.",
          "If it is sound, unpack it and give the file inside.");
    }
  }

  /** An archive's content, which fails as soon as it grows past what {@link #checkSize} allows. */
  public static InputStream expanding(InputStream content, String file, long packedBytes) {
    return new ProxyInputStream(content) {
      private long bytes;

      @Override
      protected void afterRead(int count) throws IOException {
        bytes += Math.max(count, 0);
        checkSize(file, packedBytes, bytes);
      }
    };
  }

  static void checkColumns(String file, long line, int columns) {
    if (columns > COLUMNS) {
      throw new InputFault(
          file, "line " + line, "It has more than the limit of " + COLUMNS + " columns.", SPLIT);
    }
  }

  static void checkCellsInMemory(String file, long cells) {
    if (cells > CELLS_IN_MEMORY) {
      throw new InputFault(
          file, null, "It has more than the limit of " + CELLS_IN_MEMORY + " cells.", SPLIT);
    }
  }

  static InputFault rowTooLong(String file, long line) {
    return new InputFault(
        file,
        "line " + line,
        "The line is longer than the limit of " + (ROW_BYTES >> 20) + " MiB.",
        "Check that the file is a table with one record on each line.");
  }
}
