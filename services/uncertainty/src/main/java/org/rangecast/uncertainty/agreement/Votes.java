package org.rangecast.uncertainty.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.mapping.Shades;
import org.rangecast.model.layers.Time;
import org.rangecast.model.maps.Change;

/**
 * What a group's N climate models say of some cells. NaN in either array makes a cell missing.
 *
 * @param present P: 1 where the present is suitable, else 0
 * @param suitable s: how many climate models call the cell suitable
 */
record Votes(int climateModels, Time time, double[] present, double[] suitable) {
  /** The summary code, P · (N + 1) + s. */
  double[] summary() {
    double[] codes = new double[present.length];
    Arrays.setAll(codes, cell -> present[cell] * (climateModels + 1) + suitable[cell]);
    return codes;
  }

  /** How many climate models call each cell unsuitable. */
  double[] unsuitable() {
    return Arrays.stream(suitable).map(count -> climateModels - count).toArray();
  }

  /** How many climate models give each cell this change. */
  double[] count(Change change) {
    int code = change.code(time);
    double[] counts = new double[present.length];
    for (int cell = 0; cell < counts.length; cell++) {
      double today = code >= 2 ? present[cell] : 1 - present[cell];
      counts[cell] = today * (code % 2 == 1 ? suitable[cell] : climateModels - suitable[cell]);
    }
    return counts;
  }

  /** The summary codes' meanings. A change is paler the fewer climate models give it. */
  static List<MapClass> classes(int climateModels, Time time, Change.Colours colours) {
    List<MapClass> classes = new ArrayList<>();
    for (int present = 0; present <= 1; present++) {
      for (int suitable = 0; suitable <= climateModels; suitable++) {
        int changing = present == 0 ? suitable : climateModels - suitable;
        Change change = Change.ofCode(2 * present + (changing == 0 ? present : 1 - present), time);
        String label = change.label();
        String colour = colours.of(change);
        if (changing > 0 && climateModels > 1) {
          label += " in " + changing + " of " + climateModels + " climate models";
          colour = Shades.tint(colour, (double) changing / climateModels);
        }
        classes.add(new MapClass(classes.size(), label, colour));
      }
    }
    return classes;
  }
}
