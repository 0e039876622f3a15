package org.rangecast.ingest.layers;

import org.rangecast.ingest.named.NamedLayers;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Preflight;
import org.rangecast.model.study.Study;

/** Refuses, from the headers alone, layers that are missing, cut off, too large or unreadable. */
public final class LayersPreflight implements Preflight {
  @Override
  public void check(Study study, LocalFiles files) {
    if (study.has(LayerSettings.POINTER) && !NamedLayers.areNamed(study)) {
      LayerPlanner.plan(study, files);
    }
  }
}
