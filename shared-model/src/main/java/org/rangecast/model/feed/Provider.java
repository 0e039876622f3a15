package org.rangecast.model.feed;

import java.util.Locale;

/** A public source of records. Its key in a study is its name in lower case. */
public enum Provider {
  GBIF("GBIF"),
  INATURALIST("iNaturalist"),
  OBIS("OBIS"),
  IDIGBIO("iDigBio");

  private final String title;

  Provider(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
