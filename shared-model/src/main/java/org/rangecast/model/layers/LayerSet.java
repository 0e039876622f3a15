package org.rangecast.model.layers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.sample.Variable;

/**
 * A study's layers. Every stack has the same grid and the same variables in the same order. Work
 * that is keyed on one stack's reference is not redone when another scenario is added.
 *
 * @param present the present's stack, which opens with {@link StoredStack#open}
 * @param scenarios the pasts and futures
 */
@StoredFormat(name = "layer-set", version = 1)
public record LayerSet(
    Grid grid, List<Variable> variables, ArtifactRef present, List<ScenarioLayers> scenarios) {

  /** The present, then every other scenario. */
  public List<ScenarioLayers> all() {
    return Stream.concat(
            Stream.of(new ScenarioLayers(Scenario.PRESENT, present)), scenarios.stream())
        .toList();
  }

  /** The members of each group, in the order of {@link #all}. The present is a group of one. */
  public Map<String, List<ScenarioLayers>> groups() {
    return all().stream()
        .collect(
            Collectors.groupingBy(
                layers -> layers.scenario().group(), LinkedHashMap::new, Collectors.toList()));
  }
}
