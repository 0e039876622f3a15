package org.rangecast.model.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an archive's extension, with the cells of the core's row that each points to in its
 * first column. Where both have a column, the extension's value counts if there is one.
 */
final class JoinedRows implements RawRows {
  private final RawRows extension;
  private final Map<String, String[]> core = new HashMap<>();
  private final List<String> header;
  private final int[] positions;
  private boolean started;

  /** Reads the whole core. Both tables start with their headers, and are closed together. */
  JoinedRows(RawRows extension, RawRows coreRows, String file) throws IOException {
    this.extension = extension;
    header = new ArrayList<>(List.of(Objects.requireNonNull(extension.next()).cells()));
    List<String> names = List.of(Objects.requireNonNull(coreRows.next()).cells());
    header.addAll(names.stream().filter(name -> !header.contains(name)).distinct().toList());
    positions = names.stream().mapToInt(header::indexOf).toArray();
    for (Row row = coreRows.next(); row != null; row = coreRows.next()) {
      core.putIfAbsent(row.cells()[0], row.cells());
      TableLimits.checkCellsInMemory(file, (long) core.size() * positions.length);
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (!started) {
      started = true;
      return new Row(0, header.toArray(String[]::new));
    }
    Row row = extension.next();
    if (row == null) {
      return null;
    }
    String[] cells = Arrays.copyOf(row.cells(), header.size());
    Arrays.fill(cells, row.cells().length, cells.length, "");
    String[] shared = core.getOrDefault(cells[0], new String[0]);
    for (int j = 0; j < shared.length; j++) {
      cells[positions[j]] = cells[positions[j]].isEmpty() ? shared[j] : cells[positions[j]];
    }
    return new Row(row.line(), cells);
  }

  @Override
  public void close() throws IOException {
    extension.close();
  }
}
