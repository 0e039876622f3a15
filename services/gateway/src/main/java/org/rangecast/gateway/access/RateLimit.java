package org.rangecast.gateway.access;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.concurrent.TimeUnit;

/** Limits each client's requests, by the generic cell rate algorithm. */
final class RateLimit {
  private static final long BURST_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final long nanosPerRequest;

  /** The time until which each client's requests so far would have lasted at the allowed rate. */
  private final Cache<String, Long> busyUntil =
      CacheBuilder.newBuilder().maximumSize(100_000).build();

  RateLimit(int requestsPerSecond) {
    nanosPerRequest = TimeUnit.SECONDS.toNanos(1) / requestsPerSecond;
  }

  synchronized boolean admits(String client, long nowNanos) {
    Long until = busyUntil.getIfPresent(client);
    long ahead = until == null ? 0 : Math.max(0, until - nowNanos);
    if (ahead >= BURST_NANOS) {
      return false;
    }
    busyUntil.put(client, nowNanos + ahead + nanosPerRequest);
    return true;
  }
}
