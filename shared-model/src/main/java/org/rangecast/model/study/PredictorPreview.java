package org.rangecast.model.study;

import java.util.List;
import org.rangecast.model.sample.Variable;

/**
 * Tells a {@link Preflight} which predictors a study has, so that only ingest needs to know how to
 * read its files. It is found by {@link java.util.ServiceLoader}.
 */
public interface PredictorPreview {
  /** From the files' headers and first rows; empty if the study has none. */
  List<Variable> predictors(Study study, LocalFiles files);
}
