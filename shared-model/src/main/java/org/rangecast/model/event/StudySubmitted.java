package org.rangecast.model.event;

/** A study was checked and stored with its files, and a run of it begins. */
@EventType(type = "rangecast.studies.submitted.v1", topic = "rangecast.studies")
public record StudySubmitted() {}
