package org.rangecast.projection.overprediction;

import org.jspecify.annotations.Nullable;

/**
 * What a correction did. Each figure is null for the methods that do not use it.
 *
 * @param distanceLimit the largest gap allowed, or the hull's widening, in metres
 */
public record Correction(
    OverpredictionSettings.Method method,
    @Nullable Double threshold,
    @Nullable Double distanceLimit,
    @Nullable Integer patches,
    @Nullable Integer patchesWithPresence,
    @Nullable Integer patchesAdded) {}
