package org.rangecast.uncertainty;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.uncertainty.agreement.Trust;
import org.rangecast.uncertainty.extrapolation.MopSettings;
import org.rangecast.uncertainty.extrapolation.ShapeSettings;
import org.rangecast.uncertainty.extrapolation.Training;

/** The study's {@code uncertainty} section. Its schema describes each key. */
record UncertaintySettings(
    Training.Scope variables,
    MopSettings mop,
    boolean mess,
    @Nullable ShapeSettings shape,
    List<Integer> atLeast,
    Trust.Colours colours) {}
