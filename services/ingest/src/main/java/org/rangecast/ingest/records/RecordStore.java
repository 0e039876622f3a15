package org.rangecast.ingest.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordEncoder;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.SpeciesRecords;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.table.Cells;
import org.rangecast.runtime.stage.Workspace;

/**
 * Stores a table of records as one artifact for each species, whatever its sources. An artifact
 * depends only on the species' own records, their row numbers and the table's columns.
 */
public final class RecordStore {
  /**
   * What later stages need of all species together.
   *
   * @param wholeTable whether cleaning needs the whole table; it always gets one that has ages
   */
  public record Needs(boolean wholeTable, TargetGroups.Pooling pooling) {}

  private record Place(double x, double y) {}

  private static final long MEMORY_BYTES = 32 << 20;

  private RecordStore() {}

  public static IngestedSpecies store(RecordStream table, Needs needs, Workspace workspace) {
    try {
      RecordLayout layout = table.layout();
      var spool = new SpeciesSpool(workspace.scratch(), MEMORY_BYTES);
      int groupColumn = layout.indexOf(Term.GROUP);
      var groups = new TargetGroups<Place>(groupColumn >= 0, needs.pooling());
      List<String> warnings =
          table.read(
              record -> {
                spool.add(record);
                if (groupColumn >= 0 || needs.pooling() != TargetGroups.Pooling.NEVER) {
                  addToGroup(groups, record, groupColumn < 0 ? "all" : record.cells()[groupColumn]);
                }
              });
      boolean whole = needs.wholeTable() || layout.indexOf(Term.MIN_AGE) >= 0;
      ArtifactRef wholeTable = whole ? workspace.put(table::writeTo) : null;
      List<IngestedSpecies.Entry> entries = new ArrayList<>();
      for (String name : new TreeSet<>(spool.species())) {
        workspace.progress("storing the records of " + name);
        ArtifactRef own =
            workspace.put(
                out -> {
                  out.write(RecordEncoder.header(layout));
                  spool.copy(name, out);
                });
        var records = new SpeciesRecords(own, wholeTable, whole && entries.isEmpty());
        entries.add(
            new IngestedSpecies.Entry(
                name,
                spool.count(name),
                workspace.putJson(records),
                groups.of(name, places -> workspace.putJson(observations(places, layout)))));
      }
      return new IngestedSpecies(entries, workspace.put(table::writeColumns), null, warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void addToGroup(TargetGroups<Place> groups, Occurrence record, String group) {
    if (record.defect() == null && !record.species().isEmpty() && !Cells.missing(group)) {
      var place = new Place(record.sourceX(), record.sourceY());
      groups.add(record.species(), group, place, place);
    }
  }

  private static Observations observations(List<Place> places, RecordLayout layout) {
    return new Observations(
        "target group",
        Collections.nCopies(places.size(), SampleKind.BACKGROUND),
        places.stream().mapToDouble(Place::x).toArray(),
        places.stream().mapToDouble(Place::y).toArray(),
        layout.crs(),
        null,
        null,
        null);
  }
}
