package org.rangecast.runtime.steps;

import org.rangecast.model.event.Species;

/** A fact about one species, from a stage that handled the whole study. */
public record Announcement(Species species, Object fact) {}
