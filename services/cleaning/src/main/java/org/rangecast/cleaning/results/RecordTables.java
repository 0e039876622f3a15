package org.rangecast.cleaning.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Verdict;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.table.CsvLines;
import org.rangecast.model.table.CsvOutput;

/**
 * Writes {@code records.csv}, the removed records by flag and {@code problems.csv}, in one pass.
 */
final class RecordTables implements Closeable {
  private static final List<String> LEADING = List.of("row", "species", "x", "y", "kept", "flags");

  private final CleanedRecords cleaned;
  private final ResultFolder folder;
  private final CsvLines lines = new CsvLines();
  private final String[] cells;
  private final byte[] header;
  private final Map<String, OutputStream> removed = new HashMap<>();
  private final OutputStream all;
  private @Nullable CsvOutput problems;
  private Occurrence.@Nullable Defect firstDefect;
  private int defects;

  RecordTables(CleanedRecords cleaned, ResultFolder folder) throws IOException {
    this.cleaned = cleaned;
    this.folder = folder;
    cells = headerOf(cleaned.records().layout().columns());
    header = lines.of(cells);
    all = folder.create("records.csv");
  }

  /** Writes every record, and returns a warning about the unusable rows if there are any. */
  List<String> write() throws IOException {
    all.write(header);
    cleaned
        .records()
        .scan(
            IntStream.range(0, cells.length - LEADING.size()).toArray(),
            (i, record) -> {
              try {
                write(i, record);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    return firstDefect == null
        ? List.of()
        : List.of(
            "%s no usable place; see problems.csv. %s, line %d: %s"
                .formatted(
                    defects == 1 ? "1 row has" : defects + " rows have",
                    firstDefect.file(),
                    firstDefect.line(),
                    firstDefect.cause()));
  }

  private void write(int index, Occurrence record) throws IOException {
    List<Verdict> verdicts = cleaned.verdicts().flags();
    boolean kept = cleaned.kept().get(index);
    String flags = "";
    for (Verdict verdict : verdicts) {
      if (verdict.has(index)) {
        flags = flags.isEmpty() ? verdict.flag() : flags + " " + verdict.flag();
      }
    }
    cells[0] = Integer.toString(record.row());
    cells[1] = record.species();
    cells[2] = CsvOutput.number(cleaned.positions().x()[index]);
    cells[3] = CsvOutput.number(cleaned.positions().y()[index]);
    cells[4] = Boolean.toString(kept);
    cells[5] = flags;
    System.arraycopy(record.cells(), 0, cells, LEADING.size(), record.cells().length);
    byte[] line = lines.of(cells);
    all.write(line);
    if (!kept && cleaned.plan().saveRemoved()) {
      for (Verdict verdict : verdicts) {
        if (verdict.removes() && verdict.has(index)) {
          removedBy(verdict.flag()).write(line);
        }
      }
      if (cleaned.forcedOut().get(index)) {
        removedBy(CleaningPlan.FORCED).write(line);
      }
    }
    if (record.defect() != null) {
      note(record.row(), record.defect());
    }
  }

  private OutputStream removedBy(String flag) throws IOException {
    OutputStream out = removed.get(flag);
    if (out == null) {
      out = folder.create("removed/" + flag + ".csv");
      removed.put(flag, out);
      out.write(header);
    }
    return out;
  }

  private void note(int row, Occurrence.Defect defect) throws IOException {
    if (problems == null) {
      problems =
          new CsvOutput(folder.create("problems.csv"), List.of("row", "file", "line", "problem"));
      firstDefect = defect;
    }
    problems.row(row, defect.file(), defect.line(), defect.cause());
    defects++;
  }

  private static String[] headerOf(List<String> own) {
    List<String> header = new ArrayList<>(LEADING);
    Set<String> taken = new HashSet<>(own);
    for (String column : own) {
      String name = column;
      while (LEADING.contains(name) || (!name.equals(column) && !taken.add(name))) {
        name = "input_" + name;
      }
      header.add(name);
    }
    return header.toArray(String[]::new);
  }

  @Override
  public void close() throws IOException {
    List<Closeable> open = new ArrayList<>(removed.values());
    open.add(all);
    if (problems != null) {
      open.add(problems);
    }
    IOUtils.close(open.toArray(Closeable[]::new));
  }
}
