package org.rangecast.model.run;

/** How far a run, a species or a stage has come. */
public enum Status {
  WAITING,
  RUNNING,
  DONE,
  FAILED,
  CANCELLED;

  public boolean ended() {
    return this != WAITING && this != RUNNING;
  }
}
