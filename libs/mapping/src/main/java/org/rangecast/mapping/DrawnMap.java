package org.rangecast.mapping;

import org.rangecast.model.artifact.ArtifactRef;

/** A finished Cloud Optimized GeoTIFF, and what was counted while drawing it. */
public record DrawnMap(MapFile file, ArtifactRef content, Tally tally) {}
