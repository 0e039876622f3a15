package org.rangecast.ingest.feeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.records.IngestedSpecies;
import org.rangecast.ingest.records.RecordStore;
import org.rangecast.ingest.records.RecordStream;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.occurrence.Term;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/** Reads a study's records together with those from its feeds. */
public final class FedRecords {
  /**
   * A study's files.
   *
   * @param alone what they give without any feed
   * @param table opens them again
   */
  public record OwnFiles(IngestedSpecies alone, Supplier<RecordStream> table) {}

  private static final Step<IngestedSpecies> MERGE =
      new Step<>("merge-fed-records", 1, IngestedSpecies.class);

  private FedRecords() {}

  /**
   * The records of each species. One that no feed has touched keeps the artifact that its files
   * alone give, so nothing of it is done again.
   */
  public static IngestedSpecies read(
      Work work, @Nullable OwnFiles files, @Nullable ArtifactRef stored, RecordStore.Needs needs) {
    Dataset dataset = stored == null ? Dataset.EMPTY : work.read(stored, Dataset.class);
    List<String> remarks = dataset.feeds().stream().flatMap(FedRecords::remarks).toList();
    if (files == null && dataset.records() == 0) {
      throw work.study()
          .fault(
              "/occurrences",
              "No feed has given a record.",
              remarks.isEmpty()
                  ? "Check the species' name at the provider, or add a file."
                  : String.join(" ", remarks));
    }
    remarks.forEach(work::warn);
    if (files != null && dataset.lines() == null) {
      return files.alone();
    }
    return work.derive(
        MERGE,
        Arrays.asList(files == null ? null : files.alone(), dataset.lines(), needs),
        () -> merge(work, files, dataset, needs));
  }

  private static Stream<String> remarks(FeedStatus feed) {
    String trouble =
        feed.error() != null
            ? feed.error()
            : feed.tried() == null
                ? "It has not answered yet. Its records will be in a later version."
                : null;
    return Stream.concat(Stream.ofNullable(trouble), feed.notes().stream())
        .map(remark -> feed.name() + ": " + remark);
  }

  private static IngestedSpecies merge(
      Work work, @Nullable OwnFiles files, Dataset dataset, RecordStore.Needs needs) {
    Map<String, IngestedSpecies.Entry> alone = new HashMap<>();
    if (files != null) {
      files.alone().species().forEach(entry -> alone.put(entry.name(), entry));
    }
    List<String> named = alone.keySet().stream().filter(name -> !name.isEmpty()).toList();
    var table =
        new FedTable(
            files == null ? null : files.table().get(),
            dataset,
            work,
            named.size() == 1 ? named.get(0) : "");
    IngestedSpecies merged = RecordStore.store(table, needs, work);
    if (merged.species().isEmpty()) {
      throw new InputFault("Every record of the study has been withdrawn.", "Post some records.");
    }
    boolean interwoven = needs.wholeTable() || table.layout().indexOf(Term.MIN_AGE) >= 0;
    var entries = new ArrayList<IngestedSpecies.Entry>();
    for (IngestedSpecies.Entry entry : merged.species()) {
      IngestedSpecies.Entry before =
          interwoven || table.touches(entry.name()) ? null : alone.get(entry.name());
      entries.add(
          before == null
              ? entry
              : new IngestedSpecies.Entry(
                  entry.name(), before.rows(), before.content(), entry.group()));
    }
    return new IngestedSpecies(entries, merged.columns(), null, merged.warnings());
  }
}
