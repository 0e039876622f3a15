package org.rangecast.calibration.candidate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.rangecast.model.sample.Variable;

/**
 * The sets of variables that one entry of {@code calibration.models} is fitted on.
 *
 * @param pool the variables to choose from, in the table's order
 * @param leastContinuous the fewest continuous variables in a set
 */
record VariableSets(List<Variable> pool, int smallest, int largest, int leastContinuous) {

  /** From an entry's keys. The names that it lists must be in the table. */
  static VariableSets of(JsonNode settings, List<Variable> table) {
    JsonNode chosen = settings.path("variables");
    int leastContinuous = settings.path("min_continuous").asInt();
    if (chosen.isArray()) {
      List<String> names = chosen.valueStream().map(JsonNode::asText).toList();
      List<Variable> named = table.stream().filter(v -> names.contains(v.name())).toList();
      return new VariableSets(named, named.size(), named.size(), 0);
    }
    int count = table.size();
    return switch (chosen.asText()) {
      case "subsets" -> {
        int smallest = Math.min(count, settings.path("min_variables").asInt());
        yield new VariableSets(table, Math.max(1, smallest), count, leastContinuous);
      }
      case "pairs" -> new VariableSets(table, 2, 2, leastContinuous);
      default -> new VariableSets(table, count, count, 0);
    };
  }

  /** Those with enough continuous variables for an algorithm. A single set is always kept. */
  VariableSets needing(int continuous) {
    return smallest == pool.size()
        ? this
        : new VariableSets(pool, smallest, largest, Math.max(leastContinuous, continuous));
  }

  /** How many sets there are, without making them. */
  double count() {
    int continuous = (int) pool.stream().filter(variable -> !variable.categorical()).count();
    int categorical = pool.size() - continuous;
    double count = 0;
    for (int i = leastContinuous; i <= Math.min(continuous, largest); i++) {
      for (int j = Math.max(0, smallest - i); j <= Math.min(categorical, largest - i); j++) {
        count +=
            CombinatoricsUtils.binomialCoefficientDouble(continuous, i)
                * CombinatoricsUtils.binomialCoefficientDouble(categorical, j);
      }
    }
    return count;
  }

  /** The sets, by size and then by the table's order. */
  List<List<String>> list() {
    int[] continuousFrom = new int[pool.size() + 1];
    for (int j = pool.size() - 1; j >= 0; j--) {
      continuousFrom[j] = continuousFrom[j + 1] + (pool.get(j).categorical() ? 0 : 1);
    }
    var search = new Search(pool, continuousFrom, new ArrayList<>(), new ArrayList<>());
    for (int size = smallest; size <= largest; size++) {
      search.extend(0, size, leastContinuous);
    }
    return search.found;
  }

  private record Search(
      List<Variable> pool, int[] continuousFrom, List<String> chosen, List<List<String>> found) {

    void extend(int from, int missing, int missingContinuous) {
      if (missingContinuous > Math.min(missing, continuousFrom[from])) {
        return;
      }
      if (missing == 0) {
        found.add(List.copyOf(chosen));
        return;
      }
      for (int j = from; j <= pool.size() - missing; j++) {
        chosen.add(pool.get(j).name());
        extend(j + 1, missing - 1, missingContinuous - (pool.get(j).categorical() ? 0 : 1));
        chosen.remove(chosen.size() - 1);
      }
    }
  }
}
