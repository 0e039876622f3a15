package org.rangecast.standalone.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rangecast.standalone.demo.DemoStudy;

/** The demo with one period, and a grid that takes several tasks. */
final class SmallStudy {
  private SmallStudy() {}

  static Path write(Path folder, long seed) {
    Path demo = DemoStudy.write(folder);
    try {
      String text =
          Files.readString(demo)
              .replace("seed: 1", "seed: " + seed)
              .replace("{period}_{gcm}", "2041-2060_{gcm}")
              .replace("background: 2000", "background: 1500")
              .replaceFirst(
                  "- maxent: .*",
                  "- maxent: {features: [l, lq, lqp], multiplier: [0.5, 1, 2, 3, 4, 5, 6, 7], variables: subsets}");
      return Files.writeString(folder.resolve("small-" + seed + ".yaml"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
