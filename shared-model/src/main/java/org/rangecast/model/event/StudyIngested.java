package org.rangecast.model.event;

import java.util.List;

/** A study's files were read. Each of these species gets an event of its own. */
@EventType(type = "rangecast.studies.ingested.v1", topic = "rangecast.occurrences")
public record StudyIngested(List<Species> species) {}
