package org.rangecast.ingest.samples;

import java.util.List;
import org.rangecast.model.sample.Variable;

/** The variables of a study's layers; none if it has no layers. */
public record LayerNames(List<Variable> variables) {
  boolean exist() {
    return !variables.isEmpty();
  }

  List<String> all() {
    return variables.stream().map(Variable::name).toList();
  }

  List<String> categorical() {
    return variables.stream().filter(Variable::categorical).map(Variable::name).toList();
  }
}
