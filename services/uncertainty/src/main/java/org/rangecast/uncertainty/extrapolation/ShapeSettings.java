package org.rangecast.uncertainty.extrapolation;

import java.util.List;
import org.rangecast.metrics.extrapolation.Distance;

/** The study's {@code uncertainty.shape}. Its schema describes each key. */
public record ShapeSettings(Distance distance, List<Double> truncate) {}
