package org.rangecast.gateway.runs;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.event.StageFailed;
import org.rangecast.model.event.StageProgressed;
import org.rangecast.model.event.StageReport;
import org.rangecast.model.run.StageOutputs;
import org.rangecast.model.run.StageRun;
import org.rangecast.model.run.Status;

/** One stage of one species, as its events tell it. The first ending counts. */
final class StageState {
  private final Map<String, BitSet> tasksDone = new HashMap<>();
  private Status status = Status.WAITING;
  private @Nullable String activity;
  private StageProgressed.@Nullable Batch batch;
  private @Nullable StageReport report;
  private @Nullable StageFailed failure;
  private StageOutputs outputs = StageOutputs.NONE;

  void progress(StageProgressed progress) {
    if (status.ended()) {
      return;
    }
    status = Status.RUNNING;
    activity = progress.activity() == null ? activity : progress.activity();
    StageProgressed.Batch told = progress.batch();
    if (told != null) {
      batch = tasksDone.containsKey(told.id()) ? batch : told;
      BitSet done = tasksDone.computeIfAbsent(told.id(), id -> new BitSet());
      Integer task = progress.task();
      if (task != null && task >= 0 && task < told.size()) {
        done.set(task);
      }
    }
  }

  void end(
      @Nullable StageReport endReport, StageOutputs endOutputs, @Nullable StageFailed endFailure) {
    if (!status.ended()) {
      status = endFailure == null ? Status.DONE : Status.FAILED;
      report = endReport;
      outputs = endOutputs;
      failure = endFailure;
      tasksDone.clear();
    }
  }

  Status status() {
    return status;
  }

  @Nullable StageFailed failure() {
    return failure;
  }

  StageOutputs outputs() {
    return outputs;
  }

  StageRun view() {
    if (report != null) {
      return new StageRun(status, report.seconds(), report.reused(), null, null, null);
    }
    BitSet done = batch == null ? null : tasksDone.get(batch.id());
    if (batch == null || done == null || done.cardinality() == batch.size()) {
      return new StageRun(status, 0, false, status.ended() ? null : activity, null, null);
    }
    return new StageRun(status, 0, false, activity, done.cardinality(), batch.size());
  }
}
