package org.rangecast.model.sample;

/** What is known of the species at a sampled place. */
public enum SampleKind {
  PRESENCE,
  /** Looked for and not found, or a pseudo-absence drawn in its place. */
  ABSENCE,
  /** Nothing: the place only describes the area. */
  BACKGROUND
}
