package org.rangecast.gateway.stac;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rangecast.gateway.runs.NotFound;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;

/** A STAC API over the maps. */
@Path("/stac")
@Produces(Documents.JSON)
public final class StacRoutes {
  private final Catalog catalog;

  StacRoutes(Catalog catalog) {
    this.catalog = catalog;
  }

  @GET
  public byte[] landing(@Context UriInfo uri) {
    return Json.bytes(documents(uri).landing(byCollection().keySet()));
  }

  @GET
  @Path("conformance")
  public byte[] conformance() {
    return Json.bytes(Map.of("conformsTo", Documents.CONFORMANCE));
  }

  @GET
  @Path("api")
  @Produces("application/vnd.oai.openapi;version=3.1")
  public byte[] description() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            StacRoutes.class.getResourceAsStream("/contracts/openapi-live.yaml"))) {
      return in.readAllBytes();
    }
  }

  @GET
  @Path("collections")
  public byte[] collections(@Context UriInfo uri) {
    ObjectNode list = Json.MAPPER.createObjectNode();
    byCollection().values().stream()
        .map(documents(uri)::collection)
        .forEach(list.putArray("collections")::add);
    return Json.bytes(documents(uri).rooted(list, "/collections", Documents.JSON));
  }

  @GET
  @Path("collections/{id}")
  public byte[] collection(@PathParam("id") String id, @Context UriInfo uri) {
    return Json.bytes(documents(uri).collection(entriesOf(id)));
  }

  @GET
  @Path("collections/{id}/items")
  @Produces({Documents.GEOJSON, Documents.JSON})
  public byte[] items(@PathParam("id") String id, @Context UriInfo uri) {
    String known = entriesOf(id).get(0).collection();
    return page(
        query(uri).put("collections", known), "/collections/" + known + "/items", documents(uri));
  }

  @GET
  @Path("collections/{id}/items/{item}")
  @Produces({Documents.GEOJSON, Documents.JSON})
  public byte[] item(
      @PathParam("id") String id, @PathParam("item") String item, @Context UriInfo uri) {
    return catalog.items().stream()
        .filter(one -> one.entry().id().equals(item) && one.entry().collection().equals(id))
        .findFirst()
        .map(one -> Json.bytes(documents(uri).item(one)))
        .orElseThrow(
            () -> new NotFound("The collection has no such item. Its route 'items' lists them."));
  }

  @GET
  @Path("search")
  @Produces({Documents.GEOJSON, Documents.JSON})
  public byte[] search(@Context UriInfo uri) {
    return page(query(uri), "/search", documents(uri));
  }

  @POST
  @Path("search")
  @Produces({Documents.GEOJSON, Documents.JSON})
  public byte[] search(InputStream body, @Context UriInfo uri) throws IOException {
    try {
      if (Json.MAPPER.readTree(body.readNBytes(1 << 20)) instanceof ObjectNode asked) {
        return page(asked, "/search", documents(uri));
      }
    } catch (JsonProcessingException e) {
      throw new InputFault("The search is not valid JSON.", "Send an object of at most 1 MB.");
    }
    throw new InputFault(
        "The search is not a JSON object.", "Send one such as {\"species\": \"Abies alba\"}.");
  }

  /** The next page of a POST is a GET too, unless its geometry would make too long an address. */
  private byte[] page(ObjectNode asked, String path, Documents documents) {
    Search.Page found = new Search(asked).in(catalog.items());
    ObjectNode page =
        Json.MAPPER
            .createObjectNode()
            .put("type", "FeatureCollection")
            .put("numberMatched", found.matched())
            .put("numberReturned", found.items().size());
    found.items().stream().map(documents::item).forEach(page.putArray("features")::add);
    documents.rooted(page, path, Documents.GEOJSON);
    if (found.next() != null) {
      asked.put("token", found.next());
      if (asked.valueStream().anyMatch(JsonNode::isContainerNode)) {
        documents
            .link(page, "next", "/search", Documents.GEOJSON)
            .put("method", "POST")
            .set("body", asked);
      } else {
        String query =
            asked
                .propertyStream()
                .map(one -> encoded(one.getKey()) + "=" + encoded(one.getValue().asText("")))
                .collect(Collectors.joining("&"));
        documents.link(page, "next", path + "?" + query, Documents.GEOJSON).put("method", "GET");
      }
    }
    return Json.bytes(page);
  }

  private Map<String, List<Entry>> byCollection() {
    return catalog.items().stream()
        .map(Catalog.Item::entry)
        .collect(Collectors.groupingBy(Entry::collection, TreeMap::new, Collectors.toList()));
  }

  private List<Entry> entriesOf(String collection) {
    return Optional.ofNullable(byCollection().get(collection))
        .orElseThrow(
            () -> new NotFound("There is no such collection. /stac/collections lists them."));
  }

  private static ObjectNode query(UriInfo uri) {
    ObjectNode asked = Json.MAPPER.createObjectNode();
    uri.getQueryParameters().forEach((key, values) -> asked.put(key, String.join(",", values)));
    return asked;
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  private static Documents documents(UriInfo uri) {
    return new Documents(uri.getBaseUri().toString().replaceFirst("/$", ""));
  }
}
