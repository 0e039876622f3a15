package org.rangecast.ingest.providers;

import java.util.Map;
import okhttp3.HttpUrl;
import org.rangecast.model.feed.Batches;

/** The records of the Ocean Biodiversity Information System. Each poll asks for all of them. */
final class Obis implements ProviderClient {
  private static final String PAGE = "5000";
  private static final Map<String, String> FIELDS =
      Harvest.sameNames(
          "scientificName decimalLongitude decimalLatitude coordinateUncertaintyInMeters eventDate basisOfRecord locality depth institutionCode collectionCode catalogNumber datasetName license");

  private final Api api;

  Obis(Api api) {
    this.api = api;
  }

  @Override
  public void fetch(Harvest harvest) {
    harvest.takeEverything();
    String taxon = harvest.feed().query().taxonKey();
    HttpUrl.Builder search =
        api.url("v3/occurrence")
            .addQueryParameter(
                taxon == null ? "scientificname" : "taxonid",
                taxon == null ? harvest.feed().species() : taxon)
            .addQueryParameter("size", PAGE);
    Pages.each(
        api,
        harvest,
        "results",
        "total",
        cursor -> search.setQueryParameter("after", cursor.last().path("id").asText("-1")).build(),
        item ->
            harvest.add(
                item.path("id").asText(),
                item,
                FIELDS,
                Map.of(
                    "year",
                    Batches.text(item.path("date_year")),
                    "datasetKey",
                    Batches.text(item.path("dataset_id")))));
  }
}
