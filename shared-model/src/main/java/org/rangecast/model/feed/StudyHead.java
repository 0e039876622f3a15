package org.rangecast.model.feed;

import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;

/**
 * The latest run that the gateway has begun of a study.
 *
 * @param base the run with which the study was last submitted
 * @param study that run's stored {@code Study}
 */
@StoredFormat(name = "study-head", version = 1)
public record StudyHead(String name, String run, String base, ArtifactRef study) {}
