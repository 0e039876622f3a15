package org.rangecast.ingest.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;

/** The stored {@code Observations} of each survey that covers a species, by the species' name. */
public record SurveySet(Map<String, List<ArtifactRef>> bySpecies, List<String> warnings) {

  public static SurveySet store(List<Survey> surveys, List<String> species, Artifacts artifacts) {
    List<String> named = species.stream().filter(name -> !name.isEmpty()).toList();
    Map<String, List<ArtifactRef>> bySpecies = new TreeMap<>();
    List<String> warnings = new ArrayList<>();
    for (Survey survey : surveys) {
      warnings.addAll(survey.notices());
      boolean used = false;
      for (String name : named) {
        var observations = survey.of(name, named.size() == 1);
        if (observations.isPresent()) {
          bySpecies
              .computeIfAbsent(name, key -> new ArrayList<>())
              .add(artifacts.putJson(observations.get()));
          used = true;
        }
      }
      if (!used) {
        warnings.add(
            survey.source()
                + ": The survey names none of the study's species, so it scores nothing. Check its spelling, or set its species and response.");
      }
    }
    return new SurveySet(bySpecies, warnings);
  }

  public List<ArtifactRef> of(String species) {
    return bySpecies.getOrDefault(species, List.of());
  }
}
