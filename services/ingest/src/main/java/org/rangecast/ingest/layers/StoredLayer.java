package org.rangecast.ingest.layers;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.model.layers.LayerSummary;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.StackIndex;

/**
 * One layer of one scenario, once its values are known.
 *
 * @param shared whether it is a static layer that the scenario takes from the present
 */
record StoredLayer(
    Scenario scenario, LayerPlan.Layer source, boolean shared, LayerSummary summary) {

  /** The layers of a stored stack, in the order of the variables. */
  static List<StoredLayer> of(LayerPlan plan, LayerPlan.Stack stack, StackIndex index) {
    List<StoredLayer> layers = new ArrayList<>();
    for (int j = 0; j < index.layers().size(); j++) {
      LayerPlan.Layer present = plan.present().layers().get(j);
      var own =
          stack.layers().stream().filter(layer -> layer.name().equals(present.name())).findFirst();
      layers.add(
          new StoredLayer(
              stack.scenario(),
              own.orElse(present),
              own.isEmpty(),
              index.summary(index.layers().get(j))));
    }
    return layers;
  }

  String name() {
    return source.name();
  }
}
