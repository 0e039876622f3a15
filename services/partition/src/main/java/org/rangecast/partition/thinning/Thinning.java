package org.rangecast.partition.thinning;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.rangecast.model.grid.Grid;
import org.rangecast.partition.places.Sites;
import org.rangecast.partition.variables.Moments;

/** A way to remove presences that repeat others. This is where a new one is registered. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "method")
@JsonSubTypes({
  @JsonSubTypes.Type(name = "environment", value = EnvironmentThinning.class),
  @JsonSubTypes.Type(name = "distance", value = DistanceThinning.class),
  @JsonSubTypes.Type(name = "cell_size", value = CellSizeThinning.class),
  @JsonSubTypes.Type(name = "moran", value = MoranThinning.class)
})
public sealed interface Thinning
    permits EnvironmentThinning, DistanceThinning, CellSizeThinning, MoranThinning {

  /**
   * What there is to thin.
   *
   * @param presences in the grid's coordinates, with a value of every layer
   * @param area the moments of the layers over the calibration area
   */
  record Input(Sites presences, Grid grid, Moments area, long seed) {}

  /**
   * What stays.
   *
   * @param rows in input order
   * @param rule words that end the sentence "Thinning kept 216 of 700 presences, …"
   */
  record Kept(int[] rows, String rule) {}

  Kept thin(Input input);
}
