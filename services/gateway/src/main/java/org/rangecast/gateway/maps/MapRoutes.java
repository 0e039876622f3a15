package org.rangecast.gateway.maps;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.gateway.runs.NotFound;
import org.rangecast.gateway.runs.Runs;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.runtime.store.SharedArtifacts;

/** Reads a run's maps in parts: a tile, a cell, or the area above a threshold. */
@Path("/api/v1/runs")
public final class MapRoutes {
  private final Runs runs;
  private final SharedArtifacts artifacts;

  MapRoutes(Runs runs, SharedArtifacts artifacts) {
    this.runs = runs;
    this.artifacts = artifacts;
  }

  @GET
  @Path("{id}/tiles/{zoom}/{column}/{row}/{path:.+}")
  public Response tile(
      @PathParam("id") String id,
      @PathParam("zoom") int zoom,
      @PathParam("column") int column,
      @PathParam("row") int row,
      @PathParam("path") String path) {
    return Gzipped.reply(read(id, path, (map, space) -> MapImages.tile(map, zoom, column, row)));
  }

  @GET
  @Path("{id}/cell/{path:.+}")
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] cell(
      @PathParam("id") String id,
      @PathParam("path") String path,
      @QueryParam("longitude") @Nullable String longitude,
      @QueryParam("latitude") @Nullable String latitude) {
    double x = number("longitude", longitude);
    double y = number("latitude", latitude);
    return read(id, path, (map, space) -> Json.bytes(Cell.at(x, y, map, layers(id, path, space))));
  }

  @GET
  @Path("{id}/area/{path:.+}")
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] area(
      @PathParam("id") String id,
      @PathParam("path") String path,
      @QueryParam("threshold") @Nullable String threshold) {
    double least = number("threshold", threshold);
    return read(id, path, (map, space) -> Json.bytes(SuitableArea.of(map, least)));
  }

  private byte[] read(String id, String path, BiFunction<RasterFile, Artifacts, byte[]> reading) {
    if (!path.endsWith(".tif")) {
      throw new NotFound("'" + path + "' is not a map. Name one of the run's .tif files.");
    }
    try (var space = artifacts.open();
        RasterFile map = RasterFile.open(space, runs.file(id, path))) {
      return reading.apply(map, space);
    }
  }

  /** The layers of the scenario in whose folder a map lies, as in species/stage/scenario/map. */
  private @Nullable LayerStack layers(String id, String path, Artifacts space) {
    String scenario = Stream.of(path.split("/", -1)).skip(2).findFirst().orElse("");
    return runs.get(id).files().stream()
        .filter(file -> file.path().equals("ingest/layers.json"))
        .flatMap(file -> space.read(file.content(), LayerSet.class).all().stream())
        .filter(layers -> layers.scenario().name().equals(scenario))
        .findFirst()
        .map(layers -> StoredStack.open(space, layers.stack()))
        .orElse(null);
  }

  private static double number(String parameter, @Nullable String text) {
    if (text == null || !text.matches("-?\\d+(\\.\\d+)?([eE]-?\\d{1,3})?")) {
      throw new InputFault(null, parameter, "This is not a number.", "Give one such as 0.5.");
    }
    return Double.parseDouble(text);
  }
}
