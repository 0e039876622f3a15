package org.rangecast.calibration.inspection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The study's {@code calibration.responses}.
 *
 * @param surfaces the variables whose pairs get a surface; null for the most important ones
 */
public record Responses(ResponseGrid.Rows from, @Nullable List<String> surfaces) {}
