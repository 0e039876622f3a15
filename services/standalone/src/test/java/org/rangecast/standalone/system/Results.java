package org.rangecast.standalone.system;

import java.util.Map;
import java.util.TreeMap;
import org.rangecast.model.run.RunRecord;
import org.rangecast.standalone.client.GatewayClient;

/** What tests ask of runs. */
public final class Results {
  private Results() {}

  /** Waits for a run to end. */
  public static RunRecord await(GatewayClient gateway, String id) {
    Await.until("run " + id + " to end", () -> gateway.run(id, false).status().ended());
    return gateway.run(id, true);
  }

  /** The hash of every table, model and map, by path. */
  public static Map<String, String> hashes(RunRecord run) {
    var hashes = new TreeMap<String, String>();
    run.species().stream()
        .flatMap(species -> species.files().stream())
        // These tell of the run itself.
        .filter(file -> !file.path().matches(".*/(provenance|changes)/.*"))
        .forEach(file -> hashes.put(file.path(), file.content().sha256()));
    return hashes;
  }
}
