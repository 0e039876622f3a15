package org.rangecast.gateway.stac;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.rangecast.geo.vector.GeoJson;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.table.Cells;

/** A search for items, as the body of a POST or the same keys in a query. */
final class Search {
  private static final int DEFAULT_LIMIT = 100;
  private static final int GREATEST_LIMIT = 1000;

  private final ObjectNode asked;
  private final int limit;
  private Predicate<Catalog.Item> filter = item -> true;

  /** Throws an {@link InputFault} for a parameter that makes no sense. */
  Search(ObjectNode asked) {
    this.asked = asked;
    String given = asked.path("limit").asText(Integer.toString(DEFAULT_LIMIT));
    if (!given.matches("0*[1-9]\\d{0,8}")) {
      throw fault("limit", "a whole number from 1");
    }
    limit = Math.min(Integer.parseInt(given), GREATEST_LIMIT);
    among("collections", item -> item.entry().collection());
    among("ids", item -> item.entry().id());
    among("species", item -> item.entry().species());
    among("scenario", item -> item.entry().scenarioName());
    among("time", item -> item.entry().scenario().path("time").asText());
    among("latest", item -> Boolean.toString(item.latest()));
    if (asked.hasNonNull("bbox") && asked.hasNonNull("intersects")) {
      throw fault("intersects", "either it or bbox, not both");
    } else if (asked.hasNonNull("bbox") || asked.hasNonNull("intersects")) {
      Geometry area = asked.hasNonNull("bbox") ? box() : shape(asked.get("intersects"));
      filter = filter.and(item -> overlap(area, Shapes.of(item.entry().footprint().box())));
    }
    if (asked.hasNonNull("datetime")) {
      during(asked.get("datetime").asText());
    }
  }

  /** A page of the items that match, with its numbers, and the token of the next page if any. */
  record Page(List<Catalog.Item> items, int matched, @Nullable String next) {}

  /** A token is the last item of the page before, so that new items shift no page. */
  Page in(List<Catalog.Item> all) {
    List<Catalog.Item> matched = all.stream().filter(filter).toList();
    String token = asked.path("token").asText("");
    String run = token.substring(token.lastIndexOf('.') + 1);
    List<Catalog.Item> rest =
        matched.stream()
            .filter(
                item ->
                    token.isEmpty()
                        || item.entry().run().compareTo(run) < 0
                        || (item.entry().run().equals(run)
                            && item.entry().id().compareTo(token) > 0))
            .toList();
    return rest.size() <= limit
        ? new Page(rest, matched.size(), null)
        : new Page(rest.subList(0, limit), matched.size(), rest.get(limit - 1).entry().id());
  }

  private void among(String key, Function<Catalog.Item, String> value) {
    List<String> wanted = values(key);
    String whole = asked.path(key).asText("");
    if (!wanted.isEmpty()) {
      filter =
          filter.and(item -> wanted.contains(value.apply(item)) || whole.equals(value.apply(item)));
    }
  }

  private List<String> values(String key) {
    JsonNode given = asked.path(key);
    Stream<String> values =
        given.isArray()
            ? given.valueStream().map(JsonNode::asText)
            : Stream.of(given.asText("").split(",", -1));
    return values.map(String::strip).filter(text -> !text.isEmpty()).toList();
  }

  private Geometry box() {
    List<Double> edges = values("bbox").stream().map(Cells::number).toList();
    List<Double> flat =
        edges.size() == 6 ? List.of(edges.get(0), edges.get(1), edges.get(3), edges.get(4)) : edges;
    if (flat.size() != 4 || flat.contains(Double.NaN) || flat.get(1) > flat.get(3)) {
      throw fault("bbox", "west, south, east and north in degrees");
    }
    return Shapes.of(flat);
  }

  private static Geometry shape(JsonNode given) {
    try {
      return GeoJson.geometry(given.isTextual() ? Json.MAPPER.readTree(given.asText()) : given);
    } catch (IOException | IllegalArgumentException e) {
      throw fault("intersects", "a GeoJSON geometry");
    }
  }

  private static boolean overlap(Geometry area, Geometry footprint) {
    return IntStream.range(0, footprint.getNumGeometries())
        .anyMatch(part -> footprint.getGeometryN(part).intersects(area));
  }

  private void during(String text) {
    String[] ends = text.split("/", -1);
    Instant from = instant(ends[0], Instant.MIN);
    Instant to = instant(ends[ends.length - 1], Instant.MAX);
    if (ends.length > 2
        || from.isAfter(to)
        || (from.equals(Instant.MIN) && to.equals(Instant.MAX))) {
      throw fault("datetime", "one time, or an earlier and a later one with a slash between");
    }
    filter =
        filter.and(
            item ->
                !item.entry().period().start().isAfter(to)
                    && !item.entry().period().end().isBefore(from));
  }

  private static Instant instant(String text, Instant open) {
    try {
      return text.isEmpty() || text.equals("..") ? open : OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw fault("datetime", "a time such as 2050-01-01T00:00:00Z");
    }
  }

  private static InputFault fault(String parameter, String expected) {
    return new InputFault(
        null, parameter, "This cannot be searched for.", "Give " + expected + ".");
  }
}
