package org.rangecast.standalone.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rangecast.model.random.Seeds;
import org.rangecast.model.table.CsvOutput;

/** Synthetic tables of presences and background: each species has a niche in two predictors. */
final class SyntheticSpecies {
  private static final int PREDICTORS = 13;
  private static final int BACKGROUND = 10_000;

  private SyntheticSpecies() {}

  /** Writes presences.csv and background.csv. */
  static void write(Path folder, int species) {
    SplittableRandom random = Seeds.stream(1, "synthetic-species");
    List<String> header = new ArrayList<>(List.of("x", "y"));
    IntStream.rangeClosed(1, PREDICTORS).forEach(j -> header.add("v" + j));
    try (var background =
        new CsvOutput(Files.newOutputStream(folder.resolve("background.csv")), header)) {
      IntStream.range(0, BACKGROUND).forEach(row -> background.row(place(random)));
      header.addAll(List.of("species", "group"));
      try (var presences =
          new CsvOutput(Files.newOutputStream(folder.resolve("presences.csv")), header)) {
        for (int one = 0; one < species; one++) {
          for (int row = 0; row < 30 + 4 * (one % 40); row++) {
            List<Object> place = place(random);
            place.set(2 + one % PREDICTORS, 0.5 + 0.4 * random.nextGaussian());
            place.set(2 + (one + 5) % PREDICTORS, -0.5 + 0.6 * random.nextGaussian());
            place.addAll(List.of("synthetic" + one, "group" + one % 2));
            presences.row(place);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Object> place(SplittableRandom random) {
    List<Object> cells =
        new ArrayList<>(List.of(10 * random.nextDouble(), 10 * random.nextDouble()));
    IntStream.range(0, PREDICTORS).forEach(j -> cells.add(random.nextGaussian()));
    return cells;
  }
}
