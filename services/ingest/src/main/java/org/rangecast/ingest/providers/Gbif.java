package org.rangecast.ingest.providers;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.Feed;

/**
 * GBIF's occurrence search. It pages no further than 100,000 records, so a larger query is halved
 * by longitude and latitude in turn until each part fits.
 */
final class Gbif implements ProviderClient {
  /** The fields that are kept of a record, searched or downloaded. */
  static final Map<String, String> FIELDS =
      Harvest.sameNames(
          "scientificName decimalLongitude decimalLatitude coordinateUncertaintyInMeters eventDate year occurrenceStatus basisOfRecord"
              + " countryCode stateProvince locality habitat occurrenceRemarks establishmentMeans individualCount institutionCode collectionCode catalogNumber datasetKey datasetName license");

  /** The current taxonomy; the old backbone is no longer updated. */
  private static final String CHECKLIST = "7ddf754f-d193-4cc9-b351-99906754a03b";

  private static final int PAGE = 300;
  private static final int DEEPEST = 100_000;
  private static final int MOST_HALVINGS = 40;

  /** Both edges of a range count, so a record on a cut comes twice. */
  private record Box(double west, double east, double south, double north, int halvings) {
    List<Box> halves() {
      double x = (west + east) / 2;
      double y = (south + north) / 2;
      return halvings % 2 == 0
          ? List.of(
              new Box(west, x, south, north, halvings + 1),
              new Box(x, east, south, north, halvings + 1))
          : List.of(
              new Box(west, east, south, y, halvings + 1),
              new Box(west, east, y, north, halvings + 1));
    }

    HttpUrl.Builder within(HttpUrl search) {
      return halvings == 0
          ? search.newBuilder()
          : search
              .newBuilder()
              .addQueryParameter("decimalLongitude", range(west, east))
              .addQueryParameter("decimalLatitude", range(south, north));
    }

    private static String range(double from, double to) {
      return BigDecimal.valueOf(from).toPlainString()
          + ","
          + BigDecimal.valueOf(to).toPlainString();
    }
  }

  private final Api api;

  Gbif(Api api) {
    this.api = api;
  }

  @Override
  public void fetch(Harvest harvest) {
    Feed.Query query = harvest.feed().query();
    if (query.download() != null) {
      new GbifDownload(api, harvest).fetch(query.download());
      return;
    }
    HttpUrl.Builder search =
        api.url("v1/occurrence/search")
            .addQueryParameter("checklistKey", CHECKLIST)
            .addQueryParameter(
                "taxonKey", query.taxonKey() == null ? taxonKey(harvest) : query.taxonKey())
            .addQueryParameter("hasCoordinate", "true")
            .addQueryParameter("occurrenceStatus", "PRESENT");
    Optional.ofNullable(query.country())
        .ifPresent(country -> search.addQueryParameter("country", country));
    harvest.since().ifPresent(day -> search.addQueryParameter("lastInterpreted", day + ",*"));
    search(search.build(), new Box(-180, 180, -90, 90, 0), harvest);
  }

  /** Only an exact match is taken: a near one may be another species. */
  private String taxonKey(Harvest harvest) {
    String name = harvest.feed().species();
    JsonNode match =
        api.json(
            api.url("v2/species/match")
                .addQueryParameter("checklistKey", CHECKLIST)
                .addQueryParameter("scientificName", name)
                .build(),
            "diagnostics",
            harvest);
    JsonNode usage = match.path("usage");
    if (!usage.has("key")) {
      throw new InputFault(
          "GBIF knows no one taxon of this name.",
          "Check the spelling, add its authors, or set taxon_key.");
    }
    String found = described(usage);
    if (!match.at("/diagnostics/matchType").asText().equals("EXACT")) {
      throw new InputFault(
          "GBIF has no exact match for this name; its nearest is " + found + ".",
          "Correct the name or, to accept that taxon, set taxon_key: \""
              + usage.get("key").asText()
              + "\".");
    }
    JsonNode accepted = match.path("acceptedUsage").has("key") ? match.get("acceptedUsage") : usage;
    if (!accepted.equals(usage)) {
      harvest.note(
          "The name is a synonym of " + described(accepted) + ", whose records were taken.");
    }
    if (!accepted.path("rank").asText().matches("SPECIES|SUBSPECIES|VARIETY|FORM|")) {
      harvest.note(
          "The name is that of " + found + ". All its records are modelled as one species.");
    }
    return accepted.get("key").asText();
  }

  private static String described(JsonNode usage) {
    return "the "
        + usage.path("rank").asText("taxon").toLowerCase(Locale.ROOT)
        + " "
        + usage.path("canonicalName").asText(usage.path("name").asText());
  }

  private void search(HttpUrl search, Box box, Harvest harvest) {
    JsonNode page = page(search, box, 0, harvest);
    long count = page.path("count").asLong();
    if (box.halvings() == 0) {
      harvest.expect(count);
    }
    if (count > DEEPEST && box.halvings() < MOST_HALVINGS) {
      box.halves().forEach(half -> search(search, half, harvest));
      return;
    }
    for (int offset = PAGE; ; offset += PAGE) {
      page.get("results")
          .forEach(item -> harvest.add(item.path("key").asText(), item, FIELDS, Map.of()));
      harvest.pageDone();
      if (page.path("endOfRecords").asBoolean()
          || offset >= DEEPEST
          || (page.get("results").isEmpty() && offset >= count)) {
        return;
      }
      page = page(search, box, offset, harvest);
    }
  }

  /** An empty page that is not the last is asked for again, and then passed over. */
  private JsonNode page(HttpUrl search, Box box, int offset, Harvest harvest) {
    HttpUrl url =
        box.within(search)
            .addQueryParameter("limit", Integer.toString(Math.min(PAGE, DEEPEST - offset)))
            .addQueryParameter("offset", Integer.toString(offset))
            .build();
    JsonNode page = api.json(url, "results", harvest);
    for (int tries = 1;
        tries < 3 && page.get("results").isEmpty() && !page.path("endOfRecords").asBoolean();
        tries++) {
      api.backOff(tries);
      page = api.json(url, "results", harvest);
    }
    return page;
  }
}
