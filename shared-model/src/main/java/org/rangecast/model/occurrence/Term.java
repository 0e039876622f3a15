package org.rangecast.model.occurrence;

import java.util.Locale;

/** What a column of records can mean, with its Darwin Core name where there is one. */
public enum Term {
  SPECIES("scientificName"),
  X("decimalLongitude"),
  Y("decimalLatitude"),
  ID("occurrenceID"),
  DATE("eventDate"),
  YEAR("year"),
  UNCERTAINTY("coordinateUncertaintyInMeters"),
  STATUS("occurrenceStatus"),
  BASIS("basisOfRecord"),
  COUNTRY_CODE("countryCode"),
  COUNTRY("country"),
  PROVINCE("stateProvince"),
  LOCALITY("locality"),
  HABITAT("habitat"),
  REMARKS("occurrenceRemarks"),
  DATASET("datasetName"),
  INSTITUTION("institutionCode"),
  COLLECTION("collectionCode"),
  CATALOG_NUMBER("catalogNumber"),
  /** A fossil's least age, in millions of years. */
  MIN_AGE("min_ma"),
  /** A fossil's greatest age, in millions of years. */
  MAX_AGE("max_ma"),
  /** Species recorded in the same way, which share a sampling bias. */
  GROUP("samplingGroup");

  private final String darwinCore;

  Term(String darwinCore) {
    this.darwinCore = darwinCore;
  }

  /** The column's name where several sources are merged. */
  public String darwinCore() {
    return darwinCore;
  }

  /** Its key under a file's {@code columns} in a study. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
