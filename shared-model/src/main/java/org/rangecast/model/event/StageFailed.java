package org.rangecast.model.event;

import org.rangecast.model.fault.Problem;

/** A stage gave up on a species or, if the event names none, on the whole run. */
@EventType(type = "rangecast.stages.failed.v1", topic = "rangecast.failures")
public record StageFailed(StageName stage, FailureKind kind, Problem problem) {}
