package org.rangecast.ingest.feeds;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.records.RecordStream;
import org.rangecast.ingest.records.RecordTable;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.HeldRecord;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.CsvOutput;

/**
 * A study's files with its dataset laid over them. A fed record with the id of a row in the files
 * corrects or withdraws that row; one without an id is that row if it says the same. The others
 * follow the files, and keep their row numbers from one version to the next.
 */
final class FedTable implements RecordStream {
  private record Place(String x, String y) {}

  private final @Nullable RecordStream files;
  private final RecordLayout own;
  private final FedLayout layout;
  private final FedPlaces places;
  private final String defaultSpecies;
  private final List<HeldRecord> fed = new ArrayList<>();
  private final Map<String, HeldRecord> byId = new HashMap<>();
  private final Map<Place, List<HeldRecord>> byPlace = new HashMap<>();
  private final Set<String> touched = new HashSet<>();

  /** {@code defaultSpecies} names the fed records that name none. */
  FedTable(
      @Nullable RecordStream files, Dataset dataset, Artifacts artifacts, String defaultSpecies) {
    this.files = files;
    this.defaultSpecies = defaultSpecies;
    own = files == null ? new RecordLayout(List.of(), Map.of(), Crs.WGS84) : files.layout();
    layout = new FedLayout(own);
    places = new FedPlaces(own.crs());
    dataset.forEach(artifacts, this::index);
  }

  private void index(HeldRecord held) {
    FedRecord record = held.record();
    layout.admit(record);
    fed.add(held);
    if (record.id() != null) {
      byId.put(record.id(), held);
    } else {
      byPlace
          .computeIfAbsent(
              place(record.field(Term.X), record.field(Term.Y)), any -> new ArrayList<>())
          .add(held);
    }
  }

  @Override
  public RecordLayout layout() {
    return layout.layout();
  }

  /** Whether the dataset has added, corrected or withdrawn a record of the species. Read first. */
  boolean touches(String species) {
    return touched.contains(species);
  }

  @Override
  public List<String> read(RecordTable.Sink sink) throws IOException {
    var used = new BitSet();
    int[] lastRow = {0};
    var warnings = new ArrayList<>(layout.warnings());
    if (files != null) {
      warnings.addAll(
          files.read(
              row -> {
                lastRow[0] = row.row();
                overlay(widened(row), used, sink);
              }));
    }
    for (HeldRecord held : fed) {
      if (!used.get(held.number()) && !held.record().withdrawn()) {
        send(held, lastRow[0] + held.number(), defaultSpecies, sink);
      }
    }
    return warnings;
  }

  private void overlay(Occurrence row, BitSet used, RecordTable.Sink sink) throws IOException {
    HeldRecord held = match(row);
    if (held == null) {
      sink.accept(row);
      return;
    }
    boolean first = !used.get(held.number());
    used.set(held.number());
    if (!held.record().withdrawn() && saysTheSame(held, row)) {
      sink.accept(row);
      return;
    }
    touched.add(row.species());
    if (first && !held.record().withdrawn()) {
      send(held, row.row(), row.species(), sink);
    }
  }

  private @Nullable HeldRecord match(Occurrence row) {
    int column = own.indexOf(Term.ID);
    if (column >= 0) {
      String id = row.cells()[column];
      HeldRecord named =
          byId.getOrDefault(id, byId.get(FedRecord.idIn(own.columns().get(column), id)));
      if (named != null) {
        return named;
      }
    }
    if (byPlace.isEmpty()) {
      return null;
    }
    return byPlace
        .getOrDefault(
            place(row.cells()[own.indexOf(Term.X)], row.cells()[own.indexOf(Term.Y)]), List.of())
        .stream()
        .filter(held -> saysTheSame(held, row))
        .findFirst()
        .orElse(null);
  }

  private boolean saysTheSame(HeldRecord held, Occurrence row) {
    String species = FedLayout.speciesOf(held.record());
    return (species.isEmpty() || species.equals(row.species()))
        && layout.alike(layout.cells(held), row.cells());
  }

  private void send(HeldRecord held, int row, String otherwise, RecordTable.Sink sink)
      throws IOException {
    String named = FedLayout.speciesOf(held.record());
    String species = named.isEmpty() ? otherwise : named;
    touched.add(species);
    sink.accept(places.interpret(held, row, species, layout.cells(held)));
  }

  private Occurrence widened(Occurrence row) {
    return new Occurrence(
        row.row(),
        row.species(),
        row.x(),
        row.y(),
        row.sourceX(),
        row.sourceY(),
        row.year(),
        row.defect(),
        layout.widened(row.cells()));
  }

  private static Place place(String x, String y) {
    return new Place(FedRecord.plainValue(x), FedRecord.plainValue(y));
  }

  @Override
  public void writeColumns(OutputStream out) throws IOException {
    if (files != null) {
      files.writeColumns(out);
      return;
    }
    RecordLayout all = layout();
    try (var csv = new CsvOutput(out, List.of("file", "column", "meaning", "darwin_core"))) {
      all.terms()
          .forEach(
              (term, index) -> csv.row("feeds", all.columns().get(index), term, term.darwinCore()));
    }
  }
}
