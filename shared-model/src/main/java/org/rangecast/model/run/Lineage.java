package org.rangecast.model.run;

import org.jspecify.annotations.Nullable;

/**
 * The place of a run among those of a live study.
 *
 * @param datasetVersion the version of the records from feeds; 0 if none has come
 * @param base the run with which the study was submitted
 * @param previous the run that this one follows, if new records started it
 */
public record Lineage(int datasetVersion, String base, @Nullable String previous) {}
