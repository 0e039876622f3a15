package org.rangecast.ingest.providers;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.occurrence.Term;

/** iNaturalist's observations of research grade, paged by their ids. */
final class Inaturalist implements ProviderClient {
  /** It allows 60 requests a minute. */
  static final Duration SPACING = Duration.ofSeconds(1);

  private static final String PAGE = "200";

  /** The diagonal of the 0.2° cell within which an obscured place is drawn, at the equator. */
  private static final long OBSCURED_METRES = 31_400;

  private static final Map<String, String> FIELDS =
      Map.of(
          "decimalLongitude",
          "/geojson/coordinates/0",
          "decimalLatitude",
          "/geojson/coordinates/1",
          "scientificName",
          "/taxon/name",
          "eventDate",
          "/observed_on",
          "locality",
          "/place_guess",
          "license",
          "/license_code",
          "recordedBy",
          "/user/login",
          "references",
          "/uri",
          "coordinateUncertaintyInMeters",
          "/positional_accuracy");

  private final Api api;

  Inaturalist(Api api) {
    this.api = api;
  }

  @Override
  public void fetch(Harvest harvest) {
    String stated = harvest.feed().query().taxonKey();
    HttpUrl.Builder search =
        api.url("v1/observations")
            .addQueryParameter("taxon_id", stated == null ? taxonId(harvest) : stated)
            .addQueryParameter("quality_grade", "research")
            .addQueryParameter("geo", "true")
            .addQueryParameter("order_by", "id")
            .addQueryParameter("order", "asc")
            .addQueryParameter("per_page", PAGE);
    harvest.since().ifPresent(day -> search.addQueryParameter("updated_since", day + "T00:00:00Z"));
    Pages.each(
        api,
        harvest,
        "results",
        "total_results",
        cursor ->
            search.setQueryParameter("id_above", cursor.last().path("id").asText("0")).build(),
        item -> harvest.add(item.path("id").asText(), item, FIELDS, derived(item)));
  }

  /** A search by name also finds common and similar names, so the taxon is settled first. */
  private String taxonId(Harvest harvest) {
    String name = harvest.feed().species();
    JsonNode taxa =
        api.json(
                api.url("v1/taxa")
                    .addQueryParameter("q", name)
                    .addQueryParameter("is_active", "true")
                    .build(),
                "results",
                harvest)
            .get("results");
    List<JsonNode> exact =
        taxa.valueStream()
            .filter(taxon -> taxon.path("name").asText().equalsIgnoreCase(name))
            .toList();
    List<JsonNode> species =
        exact.stream().filter(taxon -> taxon.path("rank").asText().equals("species")).toList();
    List<JsonNode> meant = species.isEmpty() ? exact : species;
    if (meant.size() != 1) {
      String nearest =
          taxa.valueStream()
              .limit(5)
              .map(taxon -> taxon.path("name").asText() + " (" + taxon.path("id").asText() + ")")
              .collect(Collectors.joining(", "));
      throw new InputFault(
          "iNaturalist knows no one taxon of this name"
              + (nearest.isEmpty() ? "." : "; its nearest are " + nearest + "."),
          "Correct the name, or set taxon_key.");
    }
    if (species.isEmpty()) {
      harvest.note(
          "The name has the rank "
              + meant.get(0).path("rank").asText()
              + ". All its records are modelled as one species.");
    }
    return meant.get(0).path("id").asText();
  }

  private static Map<String, String> derived(JsonNode observation) {
    var fields =
        new HashMap<>(Map.of("basisOfRecord", "HUMAN_OBSERVATION", "datasetName", "iNaturalist"));
    if (observation.path("obscured").asBoolean()) {
      long stated =
          Math.max(
              observation.path("positional_accuracy").asLong(),
              observation.path("public_positional_accuracy").asLong());
      fields.put(Term.UNCERTAINTY.darwinCore(), Long.toString(Math.max(stated, OBSCURED_METRES)));
      fields.put("informationWithheld", "coordinates obscured");
    }
    return fields;
  }
}
