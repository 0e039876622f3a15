package org.rangecast.model.event;

import org.jspecify.annotations.Nullable;

/**
 * A stage is at work. These events only inform, and may be lost.
 *
 * @param batch the tasks that the stage waits for, if it does
 * @param task the position in that batch of a task that is now done
 */
@EventType(type = "rangecast.stages.progressed.v1", topic = "rangecast.progress")
public record StageProgressed(
    StageName stage, @Nullable String activity, @Nullable Batch batch, @Nullable Integer task) {
  /** Tasks that were sent out together. */
  public record Batch(String id, int size) {}
}
