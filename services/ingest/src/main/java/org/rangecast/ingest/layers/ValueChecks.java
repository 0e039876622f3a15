package org.rangecast.ingest.layers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.LayerSummary;

/** Finds what is wrong or suspicious in the layers' values, before any model is fitted. */
final class ValueChecks {
  /** No climate changes a layer's size fivefold, while the commonest slip of units is tenfold. */
  private static final double SUSPICIOUS_RATIO = 5;

  private static final double KELVIN = 273.15;
  private static final double MOST_WARMING = 30;
  private static final double LEAST_COVER = 0.9;
  private static final Set<Double> NO_DATA_CODES =
      Set.of(-9999.0, -32767.0, -32768.0, -99999.0, -2147483648.0);

  /** A warning with a gap for the scenarios that it holds for, so that it is given once. */
  private record Finding(String before, String after) {}

  private final Map<Finding, List<String>> findings = new LinkedHashMap<>();

  /** Refuses a layer that cannot be used. */
  static void requireUsable(StoredLayer layer, Grid grid) {
    RasterHeader raster = layer.source().raster();
    String band = raster.bands().size() == 1 ? null : "band " + (layer.source().band() + 1);
    if (layer.summary().cells() == 0) {
      throw new InputFault(
          raster.file().name(),
          band,
          "The layer %s has no value in the study's region, %s. The file covers %s."
              .formatted(layer.name(), Wording.extent(grid), Wording.extent(raster.grid())),
          "Check the file's extent, coordinate system and no-data value.");
    }
    if (layer.source().variable().categorical() && !layer.summary().whole()) {
      throw new InputFault(
          raster.file().name(),
          band,
          "The layer %s is said to be categorical, but has values that are not whole numbers."
              .formatted(layer.name()),
          "Resample categories by the nearest cell, or take it off the categorical list.");
    }
  }

  /** The warnings about a list of stacks, of which the first is the present. */
  static List<String> warnings(List<List<StoredLayer>> stacks) {
    var checks = new ValueChecks();
    List<StoredLayer> present = stacks.get(0);
    for (List<StoredLayer> stack : stacks) {
      for (int j = 0; j < stack.size(); j++) {
        if (!stack.get(j).shared()) {
          checks.compare(stack.get(j), present.get(j).summary());
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    checks.findings.forEach(
        (finding, scenarios) ->
            warnings.add(finding.before + Wording.some(scenarios) + finding.after));
    unevenCover(present).ifPresent(warnings::add);
    return warnings;
  }

  private void compare(StoredLayer layer, LayerSummary present) {
    LayerSummary values = layer.summary();
    if (NO_DATA_CODES.contains(values.min())) {
      add(
          layer,
          "The layer " + layer.name() + " of ",
          " holds %s, which is probably meant as no data but is not declared so. Declare it with gdal_translate -a_nodata."
              .formatted((long) values.min()));
    } else if (!layer.source().variable().categorical() && !NO_DATA_CODES.contains(present.min())) {
      unitSlip(layer.name(), values, present)
          .ifPresent(
              slip ->
                  add(
                      layer,
                      "The layer " + layer.name() + " of ",
                      " may be in other units than the present's: " + slip));
    }
    if (values.cells() < LEAST_COVER * present.cells()) {
      add(
          layer,
          "The layers of ",
          " have values in under 90% as many cells as the present's, so some maps and changes leave out part of the region.");
    }
  }

  private static Optional<String> unitSlip(String name, LayerSummary values, LayerSummary present) {
    double shift = values.mean() - present.mean();
    double spread = (values.max() - values.min()) / (present.max() - present.min());
    boolean apart = values.min() > present.max() || values.max() < present.min();
    if (apart && Math.abs(Math.abs(shift) - KELVIN) < MOST_WARMING && spread > 0.3 && spread < 3) {
      return Optional.of(
          "its values are about 273 %s, as between kelvin and °C. If so, give the scenario offset: {%s: %s}."
              .formatted(shift > 0 ? "higher" : "lower", name, shift > 0 ? -KELVIN : KELVIN));
    }
    double ratio = magnitude(values) / magnitude(present);
    if (ratio > 0 && Double.isFinite(ratio) && Math.max(ratio, 1 / ratio) >= SUSPICIOUS_RATIO) {
      double power = Math.rint(Math.log10(ratio));
      return Optional.of(
          "its values are about %s times as %s. If so, give the scenario scale: {%s: %s}."
              .formatted(
                  Wording.number(Math.pow(10, Math.abs(power))),
                  power > 0 ? "large" : "small",
                  name,
                  Wording.number(Math.pow(10, -power))));
    }
    return Optional.empty();
  }

  private static Optional<String> unevenCover(List<StoredLayer> present) {
    long most = present.stream().mapToLong(layer -> layer.summary().cells()).max().orElseThrow();
    List<String> fewer =
        present.stream()
            .filter(layer -> layer.summary().cells() < most)
            .map(layer -> layer.name() + " has " + layer.summary().cells())
            .toList();
    return fewer.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The present's layers have values in up to %d cells, but %s. A cell that lacks any layer gets no prediction."
                .formatted(most, Wording.some(fewer)));
  }

  private static double magnitude(LayerSummary values) {
    return Math.max(Math.abs(values.min()), Math.abs(values.max()));
  }

  private void add(StoredLayer layer, String before, String after) {
    List<String> scenarios =
        findings.computeIfAbsent(new Finding(before, after), finding -> new ArrayList<>());
    if (!scenarios.contains(layer.scenario().name())) {
      scenarios.add(layer.scenario().name());
    }
  }
}
