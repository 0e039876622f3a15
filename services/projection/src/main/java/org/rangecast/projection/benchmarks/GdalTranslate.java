package org.rangecast.projection.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangecast.model.fault.InputFault;

/**
 * Runs GDAL's {@code gdal_translate} on one thread, and times it with the shell's {@code times}.
 */
final class GdalTranslate {
  private static final Pattern DURATION = Pattern.compile("(\\d+)m([\\d.]+)s");

  private GdalTranslate() {}

  /** Translates a file, and returns the CPU seconds that it took. */
  static double run(String options, Path from, Path to) {
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "gdal_translate -q \"$@\" && times", "sh"));
    command.addAll(List.of(options.split(" ")));
    command.addAll(List.of(from.toAbsolutePath().toString(), to.toAbsolutePath().toString()));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("GDAL_NUM_THREADS", "1");
    try {
      Process process = builder.start();
      String output =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.waitFor() != 0) {
        throw failure(output);
      }
      double seconds = 0;
      Matcher userAndSystem = DURATION.matcher(output.substring(output.lastIndexOf('\n') + 1));
      while (userAndSystem.find()) {
        seconds +=
            60 * Double.parseDouble(userAndSystem.group(1))
                + Double.parseDouble(userAndSystem.group(2));
      }
      return seconds;
    } catch (IOException e) {
      throw failure(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for gdal_translate", e);
    }
  }

  private static InputFault failure(String detail) {
    return new InputFault(
        "This benchmark runs gdal_translate, which failed: " + detail + ".",
        "Install GDAL's command-line tools, and leave 1 GB free in the temporary folder.");
  }
}
