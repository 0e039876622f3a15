package org.rangecast.gateway.report;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An algorithm as a paper names and cites it. */
record Technique(String label, @Nullable Citation source) {
  private static final Map<String, Technique> ALGORITHMS =
      Map.of(
          "maxent", new Technique("Maxent", Citation.PHILLIPS_2017),
          "glm", new Technique("cloglog GLM", Citation.MCCULLAGH_1989),
          "logistic", new Technique("logistic GLM", Citation.MCCULLAGH_1989),
          "gam", new Technique("GAM", Citation.HASTIE_1990),
          "gaussian_process", new Technique("Gaussian process", Citation.GOLDING_2016),
          "forest", new Technique("random forest", Citation.BREIMAN_2001),
          "boosted_trees", new Technique("boosted trees", Citation.FRIEDMAN_2001),
          "neural_network", new Technique("neural network", Citation.RIPLEY_1996),
          "svm", new Technique("support vector machine", Citation.CORTES_1995),
          "domain", new Technique("Domain", Citation.CARPENTER_1993));

  /** An algorithm by its key in the study. One that is not listed goes by that key, uncited. */
  static Technique named(String key) {
    return ALGORITHMS.getOrDefault(key, new Technique(key.replace('_', ' '), null));
  }
}
