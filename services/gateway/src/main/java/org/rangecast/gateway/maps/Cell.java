package org.rangecast.gateway.maps;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.Transform;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.PointValues;
import org.rangecast.model.sample.Predictors;

/**
 * What a map and the layers behind it hold at one place. A value is null where there is no data.
 */
record Cell(@Nullable Double value, List<Predictor> predictors) {
  record Predictor(String name, @Nullable Double value) {}

  /**
   * @param layers on the map's grid; null for a map of no single scenario
   */
  static Cell at(double longitude, double latitude, RasterFile map, @Nullable LayerStack layers) {
    double[] x = {longitude};
    double[] y = {latitude};
    Transform.between(Crs.WGS84, map.grid().crs()).apply(x, y);
    Double value = known(map.valueAt(x[0], y[0])[0]);
    if (layers == null) {
      return new Cell(value, List.of());
    }
    Predictors found = PointValues.at(layers, x, y);
    return new Cell(
        value,
        IntStream.range(0, found.variables().size())
            .mapToObj(j -> new Predictor(found.names().get(j), known(found.columns()[j][0])))
            .toList());
  }

  private static @Nullable Double known(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
