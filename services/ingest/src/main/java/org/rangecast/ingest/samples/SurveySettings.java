package org.rangecast.ingest.samples;

import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.records.FileSettings;

/**
 * One entry of a study's {@code surveys}.
 *
 * @param species the species of every row, in place of a column
 */
public record SurveySettings(
    String file,
    @Nullable String species,
    @Nullable String response,
    @Nullable String x,
    @Nullable String y,
    @Nullable String crs,
    @Nullable String encoding,
    @Nullable String separator,
    @Nullable String decimal,
    @Nullable String sheet)
    implements PlaceTable.Settings {

  public SurveySettings {
    FileSettings.checkCrs(crs);
  }
}
