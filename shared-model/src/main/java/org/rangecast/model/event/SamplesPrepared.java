package org.rangecast.model.event;

/** One species' samples were drawn, given their predictor values and divided into folds. */
@EventType(type = "rangecast.samples.prepared.v1", topic = "rangecast.samples")
public record SamplesPrepared(SampleData data) {}
