package org.rangecast.cleaning.institutions;

import java.util.Optional;
import org.rangecast.cleaning.gazetteer.Places;
import org.rangecast.cleaning.gazetteer.Reference;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.cleaning.plan.Flag;
import org.rangecast.model.study.Study;

/** Where the places of museums, herbaria, zoos and gardens come from if a study brings none. */
@FunctionalInterface
public interface InstitutionSource {
  InstitutionSource NONE = Optional::empty;

  /** The places, or nothing if they cannot be had now. */
  Optional<Places> places();

  /** The places, if the study needs them. It is a fault if it names the test and there are none. */
  default Optional<Places> placesFor(Study study, CleaningPlan plan) {
    if (!plan.has(Flag.INSTITUTION)
        || study.has("/cleaning/references/" + Reference.INSTITUTIONS.key())) {
      return Optional.empty();
    }
    Optional<Places> places = places();
    if (places.isEmpty() && plan.named()) {
      throw study.fault(
          "/cleaning/tests",
          "The test institution needs the list of GRSciColl, which is not cached and could not be fetched.",
          "Run once while online, name a list under cleaning.references.institutions, or leave the test out.");
    }
    return places;
  }
}
