package org.rangecast.model.run;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;

/** What one stage has for the user about one species. */
@StoredFormat(name = "stage-outputs", version = 1)
public record StageOutputs(List<OutputFile> files, List<String> warnings) {
  public static final StageOutputs NONE = new StageOutputs(List.of(), List.of());
}
