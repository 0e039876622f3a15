package org.rangecast.model.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.LayerStack;

/**
 * Layers that are stored together, usually the bands of one file; or some rows of tiles of them.
 *
 * @param slabs the {@link Slab}s, in row order
 * @param summaries one for each layer
 */
public record TiledLayers(List<ArtifactRef> slabs, List<LayerSummary> summaries) {

  /** Stores the rows of tiles from {@code firstRow} up to but not including {@code endRow}. */
  public static TiledLayers store(Artifacts artifacts, LayerStack stack, int firstRow, int endRow) {
    int across = stack.grid().tilesAcross();
    List<TiledLayers> parts = new ArrayList<>();
    for (int row = firstRow; row < endRow; row++) {
      for (int column = 0; column < across; column += Slab.TILES) {
        int tiles = Math.min(Slab.TILES, across - column);
        parts.add(Slab.store(artifacts, stack, row * across + column, tiles));
      }
    }
    return join(parts);
  }

  /** Joins consecutive parts of the same layers. */
  public static TiledLayers join(List<TiledLayers> parts) {
    return new TiledLayers(
        parts.stream().flatMap(part -> part.slabs.stream()).toList(),
        IntStream.range(0, parts.get(0).summaries.size())
            .mapToObj(
                layer ->
                    parts.stream()
                        .map(part -> part.summaries.get(layer))
                        .reduce(LayerSummary.EMPTY, LayerSummary::plus))
            .toList());
  }
}
