package org.rangecast.model.event;

/**
 * A species of a study.
 *
 * @param name as the records give it; empty for the records that name none
 * @param folder the name of its folder of results, unique within the study
 */
public record Species(String name, String folder) {
  /** The records without a species. They are cleaned and reported, and go no further. */
  public static final Species UNNAMED = new Species("", "unnamed");
}
