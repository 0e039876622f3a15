package org.rangecast.calibration.recipe;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.study.Study;

/**
 * Whether the default model corrects sampling bias from the species' group.
 *
 * @param note a sentence that says so, or why not
 */
record BiasCorrection(boolean applied, String note) {
  private static final int LEAST_SPECIES = 5;
  private static final int LEAST_PLACES = 100;
  private static final int LEAST_PLACES_PER_PRESENCE = 2;

  /**
   * The decision for one species.
   *
   * @param wanted the study's switch
   * @param places the number of distinct places where the group's species were recorded
   */
  static BiasCorrection decide(
      Study study, boolean wanted, Samples samples, int species, int places) {
    String obstacle =
        wanted ? obstacle(study, samples, species, places) : "calibration.bias_correction is off";
    if (obstacle != null) {
      return new BiasCorrection(
          false, "Sampling bias was not corrected from other species, as " + obstacle + ".");
    }
    return new BiasCorrection(
        true,
        String.format(
            Locale.ROOT,
            "Sampling bias was corrected: presences are set against the %,d places where the %d"
                + " species of the group were recorded, with %.0f %% as many random places. The"
                + " cross-validated scores are against those places too, so they are lower than"
                + " against a random background. Set calibration.bias_correction to false if these"
                + " species were not recorded in the same way.",
            places,
            species,
            100 * TargetGroupTable.RANDOM_SHARE));
  }

  private static @Nullable String obstacle(Study study, Samples samples, int species, int places) {
    List<SampleKind> kinds = samples.kinds();
    if (kinds.contains(SampleKind.ABSENCE) || !kinds.contains(SampleKind.BACKGROUND)) {
      return "the samples have absences";
    } else if (samples.weights() != null) {
      return "the samples have weights of their own";
    } else if (shapesBackground(study)) {
      return "the study shapes the background itself";
    } else if (species < LEAST_SPECIES) {
      return "that needs a group of at least %d species".formatted(LEAST_SPECIES);
    }
    int needed =
        Math.max(
            LEAST_PLACES, LEAST_PLACES_PER_PRESENCE * samples.rowsOf(SampleKind.PRESENCE).length);
    return places < needed
        ? "the group was recorded at %d places and %d are needed".formatted(places, needed)
        : null;
  }

  private static boolean shapesBackground(Study study) {
    var background = study.document().at("/partition/background");
    return !background.path("method").asText("random").equals("random")
        || background.has("bias")
        || background.has("radius");
  }
}
