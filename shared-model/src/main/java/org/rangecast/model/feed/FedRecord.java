package org.rangecast.model.feed;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.CsvOutput;

/**
 * A record that came from a feed, or the withdrawal of one.
 *
 * @param id what it is corrected and withdrawn by; without one it is known by its content
 * @param fields the values that it has. A recognised column bears its Darwin Core name, but for
 *     {@link #SPECIES}
 */
public record FedRecord(@Nullable String id, boolean withdrawn, Map<String, String> fields) {
  /** The field of a species' name that is taken as it stands, authors or not. */
  public static final String SPECIES = "species";

  private static final int LONGEST_NUMBER = 40;

  public FedRecord {
    fields = new TreeMap<>(fields);
    fields.values().removeIf(String::isEmpty);
  }

  /** An id as records are known by it. GBIF's keys get a prefix, as they are plain numbers. */
  public static String idIn(String column, String cell) {
    return ColumnNames.fold(column).equals("gbifid") ? "gbif:" + cell : cell;
  }

  /** What tells it from every other record of its study. */
  public String key() {
    return id == null ? "content " + contentHash() : "id " + id;
  }

  /** Equal for equal values, however numbers and column names are spelt. */
  public String contentHash() {
    var plain = new TreeMap<String, String>();
    fields.forEach(
        (name, value) -> plain.merge(plainName(name), plainValue(value), String::concat));
    return Sha256.of(Json.bytes(plain));
  }

  /** The same text for 10.50 and 10.5. */
  public static String plainValue(String value) {
    boolean decimal =
        value.length() <= LONGEST_NUMBER
            && value.contains(".")
            && !Double.isNaN(Cells.number(value));
    return decimal ? CsvOutput.number(Cells.number(value)) : value;
  }

  private static String plainName(String name) {
    return name.equals(Term.SPECIES.darwinCore()) ? SPECIES : ColumnNames.fold(name);
  }

  public String field(Term term) {
    return fields.getOrDefault(term.darwinCore(), "");
  }
}
