package org.rangecast.ingest.records;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * Collects the distinct places where any species of a group was recorded. A species belongs to the
 * group of its first record.
 *
 * @param <T> what is kept of the first record at each place
 */
public final class TargetGroups<T> {
  /** A group's places, stored, and its number of species. */
  public record Group(ArtifactRef places, int species) {}

  /** Whether all species form one group if no column groups them. */
  public enum Pooling {
    NEVER,
    /** Only five or more do, so that the species of a small study stay independent. */
    IF_MANY,
    ALWAYS
  }

  private static final int MANY_SPECIES = 5;

  private final int leastSpecies;
  private final Map<String, String> groupOfSpecies = new HashMap<>();
  private final Map<String, Map<Object, T>> places = new HashMap<>();
  private final Map<String, Group> stored = new HashMap<>();

  /** {@code byColumn} says whether a column groups the species, which overrides the pooling. */
  public TargetGroups(boolean byColumn, Pooling pooling) {
    leastSpecies = !byColumn && pooling == Pooling.IF_MANY ? MANY_SPECIES : 2;
  }

  /** Notes a presence. {@code place} is equal for records at the same place. */
  public void add(String species, String group, Object place, T record) {
    String own = groupOfSpecies.computeIfAbsent(species, name -> group);
    places.computeIfAbsent(own, name -> new LinkedHashMap<>()).putIfAbsent(place, record);
  }

  /** A species' group, which is stored once; null if it has too few species. */
  public @Nullable Group of(String species, Function<List<T>, ArtifactRef> store) {
    String group = groupOfSpecies.get(species);
    if (group != null && !stored.containsKey(group)) {
      int members = Collections.frequency(groupOfSpecies.values(), group);
      if (members >= leastSpecies) {
        List<T> records = List.copyOf(places.getOrDefault(group, Map.of()).values());
        stored.put(group, new Group(store.apply(records), members));
      }
    }
    return stored.get(group);
  }
}
