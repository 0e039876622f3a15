package org.rangecast.runtime.local;

import java.util.List;
import java.util.Map;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.runtime.steps.Announcement;

/**
 * What came of one stage.
 *
 * @param files by their paths within the stage's folder
 * @param studyFiles those that belong to no one species
 * @param reused whether it computed nothing
 */
public record Outcome<O>(
    O fact,
    Map<String, ArtifactRef> files,
    Map<String, ArtifactRef> studyFiles,
    List<String> warnings,
    boolean reused,
    List<Announcement> announced) {}
