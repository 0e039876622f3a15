package org.rangecast.standalone.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.rangecast.standalone.terminal.Failure;

/** Runs the user's baseline command. */
final class Baseline {
  private Baseline() {}

  /** The number on the last line that the command prints. */
  static double seconds(String command) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    try {
      Process process =
          new ProcessBuilder(windows ? List.of("cmd", "/c", command) : List.of("sh", "-c", command))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String output =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new Failure(
            "The baseline command ended with status " + process.exitValue() + ". Try it alone.",
            null);
      }
      return Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
    } catch (IOException | NumberFormatException e) {
      throw new Failure(
          "The baseline command must print its CPU seconds alone on its last line ("
              + e.getMessage()
              + ").",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("Interrupted while waiting for the baseline.", e);
    }
  }
}
