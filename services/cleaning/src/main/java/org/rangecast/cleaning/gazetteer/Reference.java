package org.rangecast.cleaning.gazetteer;

import java.util.Locale;

/** What a test can be checked against. A study may bring its own of each. */
public enum Reference {
  CAPITALS,
  CENTROIDS,
  INSTITUTIONS,
  CITIES,
  HOTSPOTS,
  LAND,
  COUNTRIES,
  URBAN,
  RANGES,
  CULTIVATED;

  /** Its key under {@code cleaning.references}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether only the user can supply it. */
  public boolean onlyFromUser() {
    return this == HOTSPOTS || this == URBAN || this == RANGES;
  }
}
