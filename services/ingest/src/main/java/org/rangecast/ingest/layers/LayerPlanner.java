package org.rangecast.ingest.layers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.PolygonMask;
import org.rangecast.geo.vector.VectorLayer;
import org.rangecast.geo.vector.VectorReader;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Spelling;
import org.rangecast.model.study.Study;

/** Matches the study's layers by name across scenarios. It reads headers only, so it is quick. */
final class LayerPlanner {
  private static final String LAYERS = LayerSettings.POINTER;

  private final Study study;
  private final LocalFiles localFiles;
  private final LayerSettings settings;
  private final LayerFiles files;
  private final LayerCatalog present;
  private final List<String> warnings = new ArrayList<>();

  /** The present's layers that the study uses, and the variable that each is. */
  private final Map<FileLayer, Variable> used = new LinkedHashMap<>();

  /** The files of one scenario, each with the position of the entry that named it. */
  private record Gathered(ScenarioNames.Found found, Map<RasterHeader, Integer> entries) {}

  private LayerPlanner(Study study, LocalFiles localFiles) {
    this.study = study;
    this.localFiles = localFiles;
    this.settings = study.section(LAYERS, LayerSettings.class);
    this.files = new LayerFiles(study, localFiles, settings.crs());
    this.present =
        catalog(
            settings.present().stream()
                .flatMap(written -> files.rasters(written, LAYERS + "/present").stream())
                .distinct()
                .toList());
  }

  static LayerPlan plan(Study study, LocalFiles files) {
    return new LayerPlanner(study, files).plan();
  }

  private LayerPlan plan() {
    chooseVariables(TableNames.of(study, localFiles));
    List<LayerPlan.Layer> layers = new ArrayList<>();
    for (FileLayer layer : used.keySet()) {
      layers.add(planned(layer, layer, settings.scale(), settings.offset(), LAYERS));
    }
    List<FileLayer> unchanging = require(settings.unchanging(), LAYERS + "/static");
    List<LayerPlan.Stack> scenarios =
        gather().stream().map(each -> match(each, unchanging)).toList();
    if (!files.passedOver().isEmpty()) {
      warnings.add(
          "Only GeoTIFFs and ASCII grids are read, so these files were passed over: %s. Convert them with gdal_translate to use them."
              .formatted(Wording.some(files.passedOver())));
    }
    Grid full = commonestGrid(layers);
    LayerPlan.Mask mask =
        settings.mask() == null ? null : mask(study.fileOf(settings.mask()), full);
    var plan =
        new LayerPlan(
            mask == null ? full : mask.cells().grid(),
            mask,
            new LayerPlan.Stack(Scenario.PRESENT, layers),
            scenarios,
            warnings);
    warnings.addAll(GridWarnings.of(plan, full));
    return plan;
  }

  private void chooseVariables(TableNames table) {
    List<String> names = settings.variables().isEmpty() ? present.names() : settings.variables();
    List<FileLayer> categorical =
        new ArrayList<>(require(settings.categorical(), LAYERS + "/categorical"));
    table.categorical().forEach(name -> present.find(name).ifPresent(categorical::add));
    List<FileLayer> chosen = require(names, LAYERS + "/variables");
    for (int i = 0; i < names.size(); i++) {
      FileLayer layer = chosen.get(i);
      used.putIfAbsent(
          layer,
          new Variable(
              table.spelling(names.get(i), names), categorical.contains(layer), List.of()));
    }
  }

  private List<Gathered> gather() {
    Map<String, Gathered> byName = new LinkedHashMap<>();
    for (int i = 0; i < settings.scenarios().size(); i++) {
      LayerSettings.Entry entry = settings.scenarios().get(i);
      for (String written : entry.files()) {
        for (RasterHeader raster : files.rasters(written, entryPointer(i) + "/files")) {
          var found = ScenarioNames.of(entry, written, raster.file());
          byName
              .computeIfAbsent(
                  found.scenario().name().toLowerCase(Locale.ROOT),
                  name -> new Gathered(found, new LinkedHashMap<>()))
              .entries()
              .putIfAbsent(raster, i);
        }
      }
    }
    List<Gathered> all = new ArrayList<>(byName.values());
    all.sort(Comparator.comparing(each -> each.found().scenario().name()));
    checkGroups(all);
    return all;
  }

  private void checkGroups(List<Gathered> all) {
    Map<String, Scenario> firstOfGroup = new HashMap<>(Map.of("present", Scenario.PRESENT));
    for (Gathered each : all) {
      Scenario scenario = each.found().scenario();
      Scenario first =
          firstOfGroup.computeIfAbsent(
              scenario.group().toLowerCase(Locale.ROOT), group -> scenario);
      if (first.time() != scenario.time()) {
        throw study.fault(
            entryPointer(each),
            "The scenarios %s and %s share a period but lie at different times."
                .formatted(first.name(), scenario.name()),
            "Give this entry a period of its own.");
      }
    }
    List<String> guessed =
        all.stream()
            .map(Gathered::found)
            .filter(ScenarioNames.Found::guessed)
            .map(found -> found.scenario().name())
            .toList();
    if (!guessed.isEmpty()) {
      warnings.add(
          "Nothing says when %s lies, so it is taken for a future. For a past, in which gain and loss change places, set time: past."
              .formatted(Wording.some(guessed)));
    }
  }

  private LayerPlan.Stack match(Gathered gathered, List<FileLayer> unchanging) {
    Scenario scenario = gathered.found().scenario();
    LayerCatalog catalog = catalog(List.copyOf(gathered.entries().keySet()));
    List<LayerPlan.Layer> layers = new ArrayList<>();
    List<FileLayer> taken = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    used.forEach(
        (layer, variable) -> {
          if (unchanging.contains(layer)) {
            return;
          }
          Optional<FileLayer> found =
              catalog.counterpart(layer).filter(other -> !taken.contains(other));
          if (found.isEmpty()) {
            missing.add(variable.name());
            return;
          }
          int position = Objects.requireNonNull(gathered.entries().get(found.get().raster()));
          LayerSettings.Entry entry = settings.scenarios().get(position);
          taken.add(found.get());
          layers.add(
              planned(layer, found.get(), entry.scale(), entry.offset(), entryPointer(position)));
        });
    if (!missing.isEmpty()) {
      throw study.fault(
          entryPointer(gathered),
          "The scenario %s lacks the %s %s: %s has %s."
              .formatted(
                  scenario.name(),
                  missing.size() == 1 ? "layer" : "layers",
                  String.join(", ", missing),
                  Wording.some(
                      gathered.entries().keySet().stream()
                          .map(raster -> raster.file().name())
                          .toList()),
                  String.join(", ", catalog.names())),
          "Add what is missing; or list a layer that does not change under layers.static, one with"
              + " another name under layers.rename, or those to use under layers.variables.");
    }
    if (taken.stream().anyMatch(FileLayer::positional)) {
      warnings.add(
          "The bands of %s have no names, so they were matched to the present's by position. Check that their order is the same."
              .formatted(scenario.name()));
    }
    return new LayerPlan.Stack(scenario, layers);
  }

  private LayerPlan.Layer planned(
      FileLayer ofPresent,
      FileLayer source,
      @Nullable Map<String, Double> scale,
      @Nullable Map<String, Double> offset,
      String pointer) {
    return new LayerPlan.Layer(
        Objects.requireNonNull(used.get(ofPresent)),
        source.raster(),
        source.band(),
        numberFor(ofPresent, scale, pointer + "/scale").orElse(1.0),
        numberFor(ofPresent, offset, pointer + "/offset").orElse(0.0));
  }

  private Optional<Double> numberFor(
      FileLayer layer, @Nullable Map<String, Double> numbers, String pointer) {
    if (numbers == null) {
      return Optional.empty();
    }
    int position = require(List.copyOf(numbers.keySet()), pointer).indexOf(layer);
    return position < 0
        ? Optional.empty()
        : Optional.of(List.copyOf(numbers.values()).get(position));
  }

  /** The present's layers of these names, which the study has at this pointer. */
  private List<FileLayer> require(List<String> names, String pointer) {
    return names.stream()
        .map(
            name ->
                present
                    .find(name)
                    .orElseThrow(
                        () ->
                            study.fault(
                                pointer,
                                "The present has no layer %s; it has %s."
                                    .formatted(name, String.join(", ", present.names())),
                                "The nearest name is %s."
                                    .formatted(
                                        Spelling.nearest(name, present.names()).orElseThrow()))))
        .toList();
  }

  /** The grid that most of the present's layers have; among equals, the first. */
  private static Grid commonestGrid(List<LayerPlan.Layer> layers) {
    Map<Grid, Long> counts =
        layers.stream()
            .collect(
                Collectors.groupingBy(
                    layer -> layer.raster().grid(), LinkedHashMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private LayerPlan.Mask mask(InputFile file, Grid grid) {
    VectorLayer shapes = VectorReader.read(file, localFiles);
    return PolygonMask.of(shapes.polygons(), shapes.crsOr(grid.crs()), grid)
        .map(cells -> new LayerPlan.Mask(file, cells))
        .orElseThrow(
            () ->
                new InputFault(
                    file.name(),
                    null,
                    "The mask lies wholly outside the present's layers, which cover "
                        + Wording.extent(grid)
                        + ".",
                    "Check its coordinate system, and that x and y are not swapped."));
  }

  private LayerCatalog catalog(List<RasterHeader> rasters) {
    return new LayerCatalog(rasters, Objects.requireNonNullElse(settings.rename(), Map.of()));
  }

  private static String entryPointer(Gathered gathered) {
    return entryPointer(gathered.entries().values().iterator().next());
  }

  private static String entryPointer(int entry) {
    return LAYERS + "/scenarios/" + entry;
  }
}
