package org.rangecast.runtime.events;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.model.event.StageName;

/** The names of the Kafka topics. */
public final class Topics {
  public static final String RECORDS = "rangecast.records";
  public static final String RESULTS = "rangecast.results";
  public static final String DEAD_LETTERS = "rangecast.dead-letters";

  private Topics() {}

  /** The topic on which a stage's workers share their tasks. */
  public static String tasks(StageName stage) {
    return "rangecast." + stage.label() + ".tasks";
  }

  public static List<String> all() {
    var all = new ArrayList<>(List.of(RECORDS, RESULTS, DEAD_LETTERS));
    for (String name :
        List.of(
            "studies",
            "occurrences",
            "cleaned",
            "samples",
            "models",
            "maps",
            "assessments",
            "failures",
            "progress")) {
      all.add("rangecast." + name);
    }
    for (StageName stage : StageName.values()) {
      all.add(tasks(stage));
    }
    return all;
  }
}
