package org.rangecast.cleaning.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.RecordReader;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;

/**
 * The records of one or more species, counted from 0 in input order. Places and years are in
 * memory; the other cells stay in the file and are read when a test asks for them.
 */
public final class Records {
  /** The valid records of one species, in input order. */
  public record Taxon(String name, int[] members) {}

  /** Looks at one record. Only the cells that were asked for are filled. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int index, Occurrence record);
  }

  private final Path file;
  private final RecordLayout layout;
  private final BitSet valid = new BitSet();
  private final List<String> species = new ArrayList<>();
  private int[] rows = new int[64];
  private double[] x = new double[64];
  private double[] y = new double[64];
  private double[] years = new double[64];
  private @Nullable List<Taxon> taxa;

  /** Reads a file that {@code RecordEncoder} wrote, which must stay while the records are used. */
  public Records(Path file) {
    this.file = file;
    Map<String, String> names = new HashMap<>();
    try (var reader = RecordReader.open(file)) {
      layout = reader.layout();
      for (Occurrence next = reader.next(j -> false);
          next != null;
          next = reader.next(j -> false)) {
        int i = species.size();
        if (i == rows.length) {
          rows = Arrays.copyOf(rows, 2 * i);
          x = Arrays.copyOf(x, 2 * i);
          y = Arrays.copyOf(y, 2 * i);
          years = Arrays.copyOf(years, 2 * i);
        }
        species.add(names.computeIfAbsent(next.species(), name -> name));
        rows[i] = next.row();
        x[i] = next.x();
        y[i] = next.y();
        years[i] = next.year();
        valid.set(i, next.defect() == null);
      }
    }
  }

  public RecordLayout layout() {
    return layout;
  }

  public int size() {
    return species.size();
  }

  /** Every record's number in the study, which rises with its index. */
  public int[] rows() {
    return Arrays.copyOf(rows, size());
  }

  public double x(int index) {
    return x[index];
  }

  public double y(int index) {
    return y[index];
  }

  /** NaN if the record has none. */
  public double year(int index) {
    return years[index];
  }

  /** Empty if the record names none. */
  public String species(int index) {
    return species.get(index);
  }

  /** The records that take tests. */
  public IntStream valid() {
    return valid.stream();
  }

  public boolean isValid(int index) {
    return valid.get(index);
  }

  /** Withdraws records from all further tests. */
  public void invalidate(BitSet records) {
    valid.andNot(records);
    taxa = null;
  }

  /** The valid records that meet a condition. */
  public BitSet where(IntPredicate condition) {
    var found = new BitSet(size());
    valid().filter(condition).forEach(found::set);
    return found;
  }

  /** The valid records that name a species, by species. */
  public List<Taxon> taxa() {
    if (taxa == null) {
      Map<String, IntStream.Builder> members = new LinkedHashMap<>();
      valid().forEach(i -> members.computeIfAbsent(species(i), name -> IntStream.builder()).add(i));
      members.remove("");
      taxa =
          members.entrySet().stream()
              .map(e -> new Taxon(e.getKey(), e.getValue().build().toArray()))
              .toList();
    }
    return taxa;
  }

  /** The position of a column that the study names. It is a fault if there is none. */
  public int column(String name) {
    int index = layout.indexOf(name);
    if (index < 0) {
      throw new InputFault(
          "The study names the column " + Cells.quote(name) + ", which the records do not have.",
          "Name one of: " + ColumnNames.list(layout.columns()) + ".");
    }
    return index;
  }

  /** The column that the study names if it names one, else the term's; -1 if there is neither. */
  public int column(@Nullable String name, Term term) {
    return name == null ? layout.indexOf(term) : column(name);
  }

  /** Passes over all records with the cells of some columns. */
  public void scan(int[] columns, Visitor visitor) {
    boolean[] wanted = new boolean[layout.columns().size()];
    Arrays.stream(columns).filter(j -> j >= 0).forEach(j -> wanted[j] = true);
    IntPredicate isWanted = j -> wanted[j];
    try (var reader = RecordReader.open(file)) {
      int index = 0;
      for (Occurrence next = reader.next(isWanted); next != null; next = reader.next(isWanted)) {
        visitor.visit(index++, next);
      }
    }
  }

  /** A column's cells; all empty for column -1. */
  public String[] texts(int column) {
    String[] texts = new String[size()];
    Map<String, String> shared = new HashMap<>();
    scan(
        new int[] {column},
        (i, record) ->
            texts[i] =
                column < 0 ? "" : shared.computeIfAbsent(record.cells()[column], text -> text));
    return texts;
  }

  /** A column's numbers, with NaN for any other cell. Years are those that ingest understood. */
  public double[] numbers(int column) {
    if (column == layout.indexOf(Term.YEAR)) {
      return Arrays.copyOf(years, size());
    }
    double[] numbers = new double[size()];
    scan(new int[] {column}, (i, record) -> numbers[i] = Cells.number(record.cells()[column]));
    return numbers;
  }
}
