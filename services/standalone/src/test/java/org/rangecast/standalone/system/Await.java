package org.rangecast.standalone.system;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waits for something to become true. The limit only keeps a broken test from hanging. */
public final class Await {
  private Await() {}

  public static void until(String what, BooleanSupplier condition) {
    until(what, Duration.ofMinutes(4), condition);
  }

  public static void until(String what, Duration limit, BooleanSupplier condition) {
    long end = System.nanoTime() + limit.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        throw new AssertionError("Gave up waiting for " + what);
      }
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
    }
  }
}
