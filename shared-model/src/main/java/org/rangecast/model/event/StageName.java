package org.rangecast.model.event;

import java.util.Locale;

/** The six stages, in the order in which a species passes through them. */
public enum StageName {
  INGEST,
  CLEANING,
  PARTITION,
  CALIBRATION,
  PROJECTION,
  UNCERTAINTY;

  /** The name in topics, folders and messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
