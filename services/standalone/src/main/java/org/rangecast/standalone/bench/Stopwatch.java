package org.rangecast.standalone.bench;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import org.rangecast.runtime.bench.Benchmark;

/** The clocks on which a workload is timed. */
enum Stopwatch {
  /** The calling thread's CPU time, plus the collector's pauses; not the JIT compiler's time. */
  CPU("CPU s"),
  WALL("s");

  private final String unit;

  Stopwatch(String unit) {
    this.unit = unit;
  }

  static Stopwatch of(Benchmark benchmark) {
    return benchmark.wallTime() ? WALL : CPU;
  }

  String unit() {
    return unit;
  }

  double time(Runnable work) {
    long start = nanos();
    work.run();
    return (nanos() - start) / 1e9;
  }

  private long nanos() {
    if (this == WALL) {
      return System.nanoTime();
    }
    long pauses =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(GarbageCollectorMXBean::getCollectionTime)
            .sum();
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() + pauses * 1_000_000;
  }
}
