package org.rangecast.runtime.loop;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;

/** Spares a process the work of an event that it is handling, or has just handled. */
final class Repeats {
  private final Cache<String, CompletableFuture<Void>> handled =
      CacheBuilder.newBuilder().maximumSize(20_000).build();

  /**
   * Runs the handling on this thread, unless the id is a repeat. A repeat completes with the first,
   * so that it is never committed before the work is done.
   *
   * @param handling answers whether it succeeded; one that did not may be tried again
   */
  CompletionStage<Void> once(String id, BooleanSupplier handling) {
    var mine = new CompletableFuture<Void>();
    CompletableFuture<Void> first = handled.asMap().putIfAbsent(id, mine);
    if (first != null) {
      return first;
    }
    try {
      if (!handling.getAsBoolean()) {
        handled.invalidate(id);
      }
      mine.complete(null);
    } catch (RuntimeException | Error e) {
      handled.invalidate(id);
      mine.completeExceptionally(e);
    }
    return mine;
  }
}
