package org.rangecast.ingest.records;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a study's {@code occurrences}.
 *
 * @param species the species of every record, in place of a column
 * @param where the values that a row must have to be read, by column
 * @param columns the user's own column for a term, by the term's key
 */
public record OccurrenceSettings(
    String file,
    @Nullable String species,
    @Nullable String crs,
    @Nullable String longitudes,
    Map<String, List<String>> where,
    Map<String, String> columns,
    @Nullable String encoding,
    @Nullable String separator,
    @Nullable String decimal,
    @Nullable String sheet)
    implements FileSettings {

  public OccurrenceSettings {
    FileSettings.checkCrs(crs);
  }

  /** The settings that leave everything to be detected. */
  public static OccurrenceSettings of(String file) {
    return new OccurrenceSettings(
        file, null, null, null, Map.of(), Map.of(), null, null, null, null);
  }
}
