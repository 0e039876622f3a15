package org.rangecast.model.layers;

import java.util.List;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.sample.Variable;

/** Says where each layer of a stack is stored. Stacks share the tiles of their static layers. */
@StoredFormat(name = "layer-stack", version = 1)
public record StackIndex(Grid grid, List<Layer> layers, List<TiledLayers> sources) {

  /**
   * One layer.
   *
   * @param source its position in {@link StackIndex#sources}
   * @param band its position among that source's layers
   */
  public record Layer(Variable variable, int source, int band) {}

  public LayerSummary summary(Layer layer) {
    return sources.get(layer.source()).summaries().get(layer.band());
  }
}
