package org.rangecast.gateway.report;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An algorithm as a paper names and cites it. */
record Technique(String label, @Nullable Citation source) {
  private static final Map<String, Technique> ALGORITHMS =
      Map.ofEntries(
          Map.entry("small_maxents", new Technique("small Maxent models", Citation.BREINER_2015)),
          Map.entry("maxent", new Technique("Maxent", Citation.PHILLIPS_2017)),
          Map.entry("glm", new Technique("cloglog GLM", Citation.MCCULLAGH_1989)),
          Map.entry("logistic", new Technique("logistic GLM", Citation.MCCULLAGH_1989)),
          Map.entry("gam", new Technique("GAM", Citation.HASTIE_1990)),
          Map.entry("gaussian_process", new Technique("Gaussian process", Citation.GOLDING_2016)),
          Map.entry("forest", new Technique("random forest", Citation.BREIMAN_2001)),
          Map.entry("boosted_trees", new Technique("boosted trees", Citation.FRIEDMAN_2001)),
          Map.entry("neural_network", new Technique("neural network", Citation.RIPLEY_1996)),
          Map.entry("svm", new Technique("support vector machine", Citation.CORTES_1995)),
          Map.entry("domain", new Technique("Domain", Citation.CARPENTER_1993)));

  /** An algorithm by its key in the study. One that is not listed goes by that key, uncited. */
  static Technique named(String key) {
    return ALGORITHMS.getOrDefault(key, new Technique(key.replace('_', ' '), null));
  }
}
