package org.rangecast.runtime.loop;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.concurrent.TimeUnit;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.runtime.store.ObjectStore;

/** Marks runs as cancelled in the store. Workers notice within seconds, and skip their events. */
public final class Cancellations {
  @StoredFormat(name = "cancellation", version = 1)
  record Mark() {}

  private final ObjectStore store;
  private final Cache<String, Boolean> known =
      CacheBuilder.newBuilder().expireAfterWrite(2, TimeUnit.SECONDS).build();

  public Cancellations(ObjectStore store) {
    this.store = store;
  }

  public void cancel(String run) {
    store.put(key(run), StoredJson.bytes(new Mark()));
    known.put(run, true);
  }

  public boolean isCancelled(String run) {
    Boolean cancelled = known.getIfPresent(run);
    if (cancelled == null) {
      cancelled = store.exists(key(run));
      known.put(run, cancelled);
    }
    return cancelled;
  }

  private static String key(String run) {
    return "runs/" + run + "/cancelled.json";
  }
}
