package org.rangecast.ingest.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.Delivery;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.HeldRecord;
import org.rangecast.model.feed.RecordLines;
import org.rangecast.runtime.local.FolderStore;
import org.rangecast.runtime.store.Folders;
import org.rangecast.runtime.store.SharedArtifacts;

final class VersionsPropertyTest {
  /** Each number is a change: its tens name a record, and its units give a value or withdraw it. */
  @Property(seed = "7", tries = 25)
  void theDatasetIsTheLastWordOnEachRecordHoweverBurstsFallAndRepeat(
      @ForAll @Size(max = 12) List<@IntRange(max = 39) Integer> changes,
      @ForAll @IntRange(min = 1, max = 5) int burst)
      throws IOException {
    Path folder = Files.createTempDirectory("versions");
    try (var shared = new SharedArtifacts(new FolderStore(folder.resolve("store")), folder);
        var space = shared.open()) {
      var expected = new HashMap<String, String>();
      Dataset dataset = Dataset.EMPTY;
      for (List<Integer> part : Lists.partition(changes, burst)) {
        List<FedRecord> records = part.stream().map(VersionsPropertyTest::record).toList();
        records.forEach(record -> expected.put(record.id(), record.fields().get("value")));
        var deliveries =
            List.of(
                new Delivery(
                    HeldRecord.POSTED,
                    RecordLines.<FedRecord>put(space, records::forEach),
                    records.size(),
                    false));
        dataset = Versions.next(dataset, deliveries, space, Instant.EPOCH);
        assertThat(Versions.next(dataset, deliveries, space, Instant.EPOCH)).isSameAs(dataset);
      }
      var held = new HashMap<String, String>();
      dataset.forEach(
          space, one -> held.put(one.record().id(), one.record().fields().get("value")));
      assertThat(held).isEqualTo(expected);
      assertThat(dataset.records())
          .isEqualTo(expected.values().stream().filter(Objects::nonNull).count());
    } finally {
      Folders.discard(folder);
    }
  }

  private static FedRecord record(int change) {
    boolean withdrawn = change % 10 < 3;
    return new FedRecord(
        "r" + change / 10, withdrawn, withdrawn ? Map.of() : Map.of("value", "v" + change % 10));
  }
}
