package org.rangecast.ingest.samples;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.records.FileSettings;
import org.rangecast.model.sample.SampleKind;

/** A study's {@code samples}. All but the files and {@code zeros} name columns. */
public record SampleSettings(
    String file,
    @Nullable String response,
    SampleKind zeros,
    @Nullable String species,
    @Nullable String group,
    @Nullable String fold,
    @Nullable String weight,
    @Nullable List<String> predictors,
    List<String> categorical,
    @Nullable String background,
    @Nullable String x,
    @Nullable String y,
    @Nullable String crs,
    @Nullable String encoding,
    @Nullable String separator,
    @Nullable String decimal,
    @Nullable String sheet)
    implements PlaceTable.Settings {

  public SampleSettings {
    FileSettings.checkCrs(crs);
  }
}
