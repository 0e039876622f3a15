package org.rangecast.model.layers;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The climate that one stack of layers describes.
 *
 * @param name its period, pathway and climate model joined by {@code _}; safe as a folder's name
 * @param group the name without the climate model, which scenarios that differ only in it share
 */
public record Scenario(
    String name,
    String group,
    Time time,
    @Nullable String period,
    @Nullable String pathway,
    @Nullable String climateModel) {

  public static final Scenario PRESENT =
      new Scenario("present", "present", Time.PRESENT, null, null, null);

  /** A past or future. With neither period nor pathway, its group is named for its time. */
  public static Scenario of(
      Time time, @Nullable String period, @Nullable String pathway, @Nullable String climateModel) {
    String group = join(period, pathway);
    if (group.isEmpty()) {
      group = time == Time.PAST ? "past" : "future";
    }
    return new Scenario(join(group, climateModel), group, time, period, pathway, climateModel);
  }

  private static String join(@Nullable String first, @Nullable String second) {
    return Stream.of(first, second)
        .filter(Objects::nonNull)
        .map(part -> part.replaceAll("^\\.|[^\\p{L}\\p{N}._-]+|\\.$", "_"))
        .collect(Collectors.joining("_"));
  }
}
