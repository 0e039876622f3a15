package org.rangecast.partition.preparation;

import java.util.function.Supplier;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.study.InputFile;
import org.rangecast.runtime.stage.Work;

/** What all parts of one species' preparation share. */
record Job(Work work, PartitionSettings settings, Journal journal) {
  long seed() {
    return work.study().seed();
  }

  /** Whether the input is a prepared table, and not records. */
  boolean table() {
    return work.study().has("/samples");
  }

  /** Whether the user wrote a key of the partition section, such as {@code folds/k}. */
  boolean written(String key) {
    return work.study().written("/partition/" + key);
  }

  InputFile file(String path) {
    return work.study().fileOf(path);
  }

  /** A fault that names the line of a key of the partition section. */
  InputFault fault(String key, String cause, String remedy) {
    return work.study().fault("/partition/" + key, cause, remedy);
  }

  /** Takes a step. A fault that names no file is put down to the step's key in the study. */
  <T> T under(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputFault fault) {
      var problem = fault.problem();
      throw problem.file() == null ? fault(key, problem.cause(), problem.remedy()) : fault;
    }
  }
}
