package org.rangecast.calibration.algorithm;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.jsontype.impl.TypeIdResolverBase;
import java.util.List;
import java.util.Map;
import org.rangecast.calibration.domain.Domain;
import org.rangecast.calibration.gam.Gam;
import org.rangecast.calibration.gaussian.GaussianProcess;
import org.rangecast.calibration.maxent.Maxent;
import org.rangecast.calibration.maxent.SmallMaxents;
import org.rangecast.calibration.network.NeuralNetwork;
import org.rangecast.calibration.regression.Glm;
import org.rangecast.calibration.regression.Logistic;
import org.rangecast.calibration.svm.Svm;
import org.rangecast.calibration.trees.BoostedTrees;
import org.rangecast.calibration.trees.Forest;
import org.rangecast.model.artifact.Json;

/** The list of all algorithms, by their names in a study. */
public final class Algorithms {
  private static final Map<String, Class<? extends Algorithm>> ALL =
      Map.ofEntries(
          Map.entry("maxent", Maxent.class),
          Map.entry("small_maxents", SmallMaxents.class),
          Map.entry("glm", Glm.class),
          Map.entry("logistic", Logistic.class),
          Map.entry("gam", Gam.class),
          Map.entry("gaussian_process", GaussianProcess.class),
          Map.entry("forest", Forest.class),
          Map.entry("boosted_trees", BoostedTrees.class),
          Map.entry("neural_network", NeuralNetwork.class),
          Map.entry("svm", Svm.class),
          Map.entry("domain", Domain.class));

  private Algorithms() {}

  public static List<String> names() {
    return ALL.keySet().stream().sorted().toList();
  }

  /** The named algorithm with the given parameters, and the study's defaults for the others. */
  public static Algorithm of(String name, Map<String, ?> parameters) {
    return TuningGrid.of(name, Json.MAPPER.valueToTree(parameters), 1).expand().get(0);
  }

  static Class<? extends Algorithm> typeOf(String name) {
    Class<? extends Algorithm> type = ALL.get(name);
    if (type == null) {
      throw new IllegalArgumentException("No algorithm " + name + " among " + names());
    }
    return type;
  }

  static String nameOf(Class<?> type) {
    return ALL.entrySet().stream()
        .filter(entry -> entry.getValue() == type)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(type + " is not a listed algorithm"));
  }

  /** Lets JSON name an algorithm as a study does. */
  static final class ByName extends TypeIdResolverBase {
    @Override
    public String idFromValue(Object value) {
      return nameOf(value.getClass());
    }

    @Override
    public String idFromValueAndType(Object value, Class<?> type) {
      return nameOf(type);
    }

    @Override
    public JavaType typeFromId(DatabindContext context, String name) {
      return context.constructType(typeOf(name));
    }

    @Override
    public JsonTypeInfo.Id getMechanism() {
      return JsonTypeInfo.Id.CUSTOM;
    }
  }
}
