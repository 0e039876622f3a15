package org.rangecast.ingest.records;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordEncoder;

/** Sorts a stream of records by species, in bounded memory and with one file open at a time. */
final class SpeciesSpool {
  private static final int MOST_SPECIES = 100_000;

  private static final class Pile {
    final Path file;
    ByteArrayOutputStream recent = new ByteArrayOutputStream();
    int records;

    Pile(Path file) {
      this.file = file;
    }
  }

  private final Map<String, Pile> piles = new HashMap<>();
  private final RecordEncoder encoder = new RecordEncoder();
  private final Path folder;
  private final long memoryBytes;
  private long held;

  SpeciesSpool(Path scratch, long memoryBytes) throws IOException {
    folder = Files.createTempDirectory(scratch, "species");
    this.memoryBytes = memoryBytes;
  }

  void add(Occurrence record) throws IOException {
    Pile pile =
        piles.computeIfAbsent(
            record.species(), name -> new Pile(folder.resolve("s" + piles.size())));
    if (piles.size() > MOST_SPECIES) {
      throw new InputFault(
          "The records name more than the limit of " + MOST_SPECIES + " species.",
          "Check which column holds the species, or divide them between several studies.");
    }
    pile.records++;
    held += encoder.write(record, pile.recent);
    if (held > memoryBytes) {
      spill();
    }
  }

  Set<String> species() {
    return piles.keySet();
  }

  int count(String species) {
    Pile pile = piles.get(species);
    return pile == null ? 0 : pile.records;
  }

  /** Writes a species' records in the order in which they were added. */
  void copy(String species, OutputStream out) throws IOException {
    Pile pile = piles.get(species);
    if (pile != null) {
      if (Files.exists(pile.file)) {
        Files.copy(pile.file, out);
      }
      pile.recent.writeTo(out);
    }
  }

  private void spill() throws IOException {
    for (Pile pile : piles.values()) {
      if (pile.recent.size() > 0) {
        try (OutputStream out =
            Files.newOutputStream(
                pile.file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
          pile.recent.writeTo(out);
        }
        pile.recent = new ByteArrayOutputStream();
      }
    }
    held = 0;
  }
}
