package org.rangecast.ingest.layers;

import java.util.List;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.sample.Variable;

/** What the headers tell of a study's layers. */
public record LayerPreview(Grid grid, List<Variable> variables) {}
