package org.rangecast.partition.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.ScenarioLayers;
import org.rangecast.model.layers.StackIndex;

/** Adds layers that are the same in every scenario. No tile is copied. */
public final class StaticLayers {
  private StaticLayers() {}

  /** The study's layers, each stack followed by the layers of one more stored stack. */
  public static LayerSet add(LayerSet layers, ArtifactRef stack, Artifacts artifacts) {
    StackIndex added = artifacts.read(stack, StackIndex.class);
    return new LayerSet(
        layers.grid(),
        Stream.concat(
                layers.variables().stream(),
                added.layers().stream().map(StackIndex.Layer::variable))
            .toList(),
        join(layers.present(), added, artifacts),
        layers.scenarios().stream()
            .map(s -> new ScenarioLayers(s.scenario(), join(s.stack(), added, artifacts)))
            .toList());
  }

  private static ArtifactRef join(ArtifactRef stack, StackIndex added, Artifacts artifacts) {
    StackIndex own = artifacts.read(stack, StackIndex.class);
    List<StackIndex.Layer> layers = new ArrayList<>(own.layers());
    for (StackIndex.Layer layer : added.layers()) {
      layers.add(
          new StackIndex.Layer(
              layer.variable(), own.sources().size() + layer.source(), layer.band()));
    }
    return artifacts.putJson(
        new StackIndex(
            own.grid(),
            layers,
            Stream.concat(own.sources().stream(), added.sources().stream()).toList()));
  }
}
