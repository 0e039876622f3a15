package org.rangecast.ingest;

import java.util.List;
import org.rangecast.ingest.layers.LayerIngest;
import org.rangecast.ingest.samples.LayerNames;
import org.rangecast.ingest.samples.PreparedTable;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.PredictorPreview;
import org.rangecast.model.study.Study;

/** A study's predictors: those of its prepared table or, if that holds none, its layers. */
public final class HeaderPredictors implements PredictorPreview {
  private static final int ROWS_READ = 20_000;

  @Override
  public List<Variable> predictors(Study study, LocalFiles files) {
    List<Variable> layers =
        LayerIngest.preview(study, files).map(found -> found.variables()).orElse(List.of());
    if (!study.has("/samples")) {
      return layers;
    }
    List<Variable> own =
        new PreparedTable(study, files, new LayerNames(layers), ROWS_READ).variables();
    return own.isEmpty() ? layers : own;
  }
}
