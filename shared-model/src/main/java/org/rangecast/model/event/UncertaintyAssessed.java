package org.rangecast.model.event;

/** One species' maps were assessed. The event's report lists the files. */
@EventType(type = "rangecast.assessments.made.v1", topic = "rangecast.assessments")
public record UncertaintyAssessed() {}
