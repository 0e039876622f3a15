package org.rangecast.runtime.loop;

import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.EventType;

/** Every task of a batch has its result, so the stage can go on. */
@EventType(type = "rangecast.tasks.finished.v1", topic = "rangecast.{stage}.tasks")
record TasksFinished(ArtifactRef batch, long startedMillis) {}
