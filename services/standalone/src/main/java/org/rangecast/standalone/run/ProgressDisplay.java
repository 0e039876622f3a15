package org.rangecast.standalone.run;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.rangecast.model.run.Status;
import org.rangecast.standalone.run.ProgressLines.Line;

/** Shows a run's progress: redrawn in place on a terminal, and as a few lines in a log. */
final class ProgressDisplay {
  private static final String SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
  private static final long LOG_SECONDS = 5;

  private record Logged(Status status, long seconds) {}

  private final PrintStream err;
  private final int columns;
  private final long start = System.nanoTime();
  private final Map<String, Logged> logged = new HashMap<>();
  private int drawn;
  private int frame;

  /** With 0 columns, the output is no terminal. */
  ProgressDisplay(PrintStream err, int columns) {
    this.err = err;
    this.columns = columns;
  }

  void show(List<Line> lines) {
    if (columns > 0) {
      redraw(lines);
    } else {
      lines.forEach(this::log);
    }
  }

  private void redraw(List<Line> lines) {
    var screen = new StringBuilder(drawn == 0 ? "" : "\033[" + drawn + "F");
    frame++;
    for (Line line : lines) {
      String text = line.text() + (line.status() == Status.RUNNING ? "  " + seconds() + " s" : "");
      screen
          .append(mark(line.status()))
          .append(' ')
          .append(text, 0, Math.max(0, Math.min(text.length(), columns - 3)))
          .append("\033[0m\033[K\n");
    }
    drawn = lines.size();
    err.print(screen.append("\033[J"));
    err.flush();
  }

  private String mark(Status status) {
    return switch (status) {
      case WAITING, CANCELLED -> "\033[2m·";
      case RUNNING -> "\033[36m" + SPINNER.charAt(frame % SPINNER.length()) + "\033[0m";
      case DONE -> "\033[32m✓\033[0m";
      case FAILED -> "\033[31m✗\033[0m";
    };
  }

  private void log(Line line) {
    Logged last = logged.get(line.name());
    boolean changed =
        last == null ? line.status() != Status.WAITING : last.status() != line.status();
    boolean silent =
        last != null
            && line.status() == Status.RUNNING
            && seconds() - last.seconds() >= LOG_SECONDS;
    if (changed || silent) {
      logged.put(line.name(), new Logged(line.status(), seconds()));
      err.printf("%4d s  %s%n", seconds(), line.text());
    }
  }

  private long seconds() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
  }
}
