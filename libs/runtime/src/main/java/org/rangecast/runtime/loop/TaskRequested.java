package org.rangecast.runtime.loop;

import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.EventType;

/**
 * One task awaits a worker. It travels on its stage's own topic of tasks.
 *
 * @param batch the stored {@link TaskBatch}
 * @param startedMillis when the stage first took the species up, since 1970
 */
@EventType(type = "rangecast.tasks.requested.v1", topic = "rangecast.{stage}.tasks")
record TaskRequested(ArtifactRef batch, int index, long startedMillis) {}
