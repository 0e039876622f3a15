package org.rangecast.ingest.feeds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.Batches;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Cells;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.live.RecordEvents;

/**
 * Takes the CSV or JSON that other producers write to the topic. Their libraries choose partitions
 * by other hashes than Java's, so each study's records are checked, stored and sent on as one batch
 * to the partition that owns the study.
 */
final class PlainRecords {
  private static final Logger LOG = Logger.getLogger(PlainRecords.class);

  private final Keeping around;
  private final Map<String, Study> studies = new HashMap<>();
  private final Map<String, List<FedRecord>> batches = new LinkedHashMap<>();

  PlainRecords(Keeping around) {
    this.around = around;
  }

  /** Adds a message's records, or throws an {@link InputFault} that says why it has none. */
  void add(Event message) {
    Study study = studies.computeIfAbsent(message.key(), this::study);
    try (var space = around.artifacts().open()) {
      List<FedRecord> records = Batches.read(message.data(), study, space::scratch);
      batches.computeIfAbsent(message.key(), name -> new ArrayList<>()).addAll(records);
    }
  }

  private Study study(String name) {
    return around
        .studies()
        .head(name)
        .map(head -> around.artifacts().read(head.study(), Study.class))
        .filter(study -> study.has("/occurrences"))
        .orElseThrow(
            () ->
                new InputFault(
                    "No study of occurrences is called " + Cells.quote(name) + ".",
                    "Give the message the study's name as its key."));
  }

  void send() {
    batches.forEach(
        (name, records) -> {
          LOG.debugf("%d records for %s came on the topic", records.size(), name);
          RecordEvents.send(name, records, around.artifacts().store(), around.publisher());
        });
  }
}
