package org.rangecast.geo.raster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A temporary file for what does not fit the heap. It goes when closed, or if the process dies. */
public final class ScratchFile {
  private ScratchFile() {}

  public static FileChannel open() throws IOException {
    return FileChannel.open(
        Files.createTempFile("rangecast-raster", null),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Closes the file, if one was opened. */
  public static void close(@Nullable FileChannel file) {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
