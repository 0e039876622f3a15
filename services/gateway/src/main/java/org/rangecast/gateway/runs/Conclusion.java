package org.rangecast.gateway.runs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.run.Changes;
import org.rangecast.model.run.OutputFile;

/**
 * What the gateway adds to a species that has ended.
 *
 * @param changed whether subscribers are to hear of it
 * @param changes present if it has changed in a run that new records started
 */
record Conclusion(
    List<OutputFile> files, List<String> warnings, boolean changed, @Nullable Changes changes) {
  static final Conclusion NONE = new Conclusion(List.of(), List.of(), true, null);
}
