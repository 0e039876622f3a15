package org.rangecast.model.layers;

import org.rangecast.model.artifact.ArtifactRef;

/**
 * A scenario and its layers.
 *
 * @param stack opens with {@link StoredStack#open}. It depends on no other past or future
 */
public record ScenarioLayers(Scenario scenario, ArtifactRef stack) {}
