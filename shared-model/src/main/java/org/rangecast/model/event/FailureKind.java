package org.rangecast.model.event;

/** Where a failure lies. */
public enum FailureKind {
  /** In the user's study or data. */
  INPUT,
  /** In Rangecast or its surroundings. The event is kept as a dead letter. */
  SYSTEM
}
