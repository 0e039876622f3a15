package org.rangecast.ingest.records;

import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.table.TableOptions;

/** What a study may say about any file of places. Whatever is null is detected. */
public interface FileSettings {
  @Nullable String crs();

  @Nullable String encoding();

  @Nullable String separator();

  @Nullable String decimal();

  @Nullable String sheet();

  default TableOptions options() {
    return new TableOptions(encoding(), separator(), decimal(), sheet());
  }

  /** The coordinate system that the study states. */
  default @Nullable Crs statedCrs() {
    String stated = crs();
    return stated == null ? null : CoordinateSystems.parse(stated);
  }

  /** For a constructor, so that an unknown system is reported at its line in the study. */
  static void checkCrs(@Nullable String crs) {
    if (crs != null) {
      CoordinateSystems.parse(crs);
    }
  }
}
