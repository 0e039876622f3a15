package org.rangecast.standalone.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.rangecast.model.event.StageName;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.StageRun;
import org.rangecast.model.run.Status;
import org.rangecast.standalone.terminal.Terminal;

/** Words for how far each stage of a run has come. */
final class ProgressLines {
  /** One stage, over all species. */
  record Line(String name, Status status, String detail) {
    String text() {
      return "%-12s %s".formatted(name, Terminal.printable(detail));
    }
  }

  private ProgressLines() {}

  static List<Line> of(RunRecord run) {
    if (run.species().isEmpty()) {
      return List.of(
          run.status().ended()
              ? new Line("ingest", run.status(), run.status().name().toLowerCase(Locale.ROOT))
              : new Line(
                  "ingest",
                  Status.RUNNING,
                  Objects.requireNonNullElse(run.activity(), "reading the files")));
    }
    var lines = new ArrayList<Line>();
    for (StageName name : StageName.values()) {
      List<StageRun> stages =
          run.species().stream().flatMap(one -> Stream.ofNullable(one.stages().get(name))).toList();
      if (!stages.isEmpty()) {
        lines.add(line(name.label(), stages));
      }
    }
    if (run.activity() != null) {
      lines.add(new Line("report", Status.RUNNING, run.activity()));
    }
    return lines;
  }

  private static Line line(String name, List<StageRun> stages) {
    List<StageRun> done = having(stages, Status.DONE);
    int failed = having(stages, Status.FAILED).size();
    String count = stages.size() == 1 ? "" : done.size() + " of " + stages.size() + " species, ";
    if (stages.stream().allMatch(stage -> stage.status().ended())) {
      if (done.isEmpty()) {
        return failed > 0
            ? new Line(name, Status.FAILED, "failed")
            : new Line(name, Status.CANCELLED, "not run");
      }
      String time =
          stages.size() > 1
              ? "done"
              : String.format(Locale.ROOT, "done in %.1f s", done.get(0).seconds());
      String outcome = done.stream().allMatch(StageRun::reused) ? "reused" : time;
      return failed > 0
          ? new Line(name, Status.FAILED, count + outcome + "; " + failed + " failed")
          : new Line(name, Status.DONE, count + outcome);
    }
    List<StageRun> running = having(stages, Status.RUNNING);
    if (running.isEmpty()) {
      return done.isEmpty()
          ? new Line(name, Status.WAITING, "waiting")
          : new Line(name, Status.RUNNING, count + "waiting");
    }
    StageRun first = running.get(0);
    String tasks =
        first.tasks() == null ? "" : " (" + first.tasksDone() + " of " + first.tasks() + " tasks)";
    return new Line(
        name,
        Status.RUNNING,
        count + Objects.requireNonNullElse(first.activity(), "working") + tasks);
  }

  private static List<StageRun> having(List<StageRun> stages, Status status) {
    return stages.stream().filter(stage -> stage.status() == status).toList();
  }
}
