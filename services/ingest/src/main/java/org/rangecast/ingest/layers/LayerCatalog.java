package org.rangecast.ingest.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangecast.model.fault.InputFault;

/**
 * The layers that the files of one scenario hold, found by name.
 *
 * <p>A band is called what its file calls it. A file of one band lends it its own name instead if
 * the band has none, if other files' bands have the same, or if the pattern has {@code {layer}}.
 */
final class LayerCatalog {
  static final List<String> LAYER_PLACEHOLDERS = List.of("layer", "variable");
  private static final int BIOCLIMATIC_VARIABLES = 19;

  private final List<FileLayer> layers;

  LayerCatalog(List<RasterHeader> rasters, Map<String, String> rename) {
    List<FileLayer> found = new ArrayList<>();
    for (RasterHeader raster : rasters) {
      for (int band = 0; band < raster.bands().size(); band++) {
        found.add(
            raster.bands().size() == 1
                ? single(raster, rasters)
                : oneOfMany(raster, band, rasters));
      }
    }
    boolean padded = found.stream().map(FileLayer::name).anyMatch(LayerNames::padded);
    this.layers =
        found.stream()
            .map(layer -> padded ? layer.named(LayerNames.unpadded(layer.name())) : layer)
            .map(layer -> renamed(layer, rename))
            .toList();
  }

  List<FileLayer> layers() {
    return layers;
  }

  List<String> names() {
    return layers.stream().map(FileLayer::name).toList();
  }

  /** The layer with this name; else with another spelling of it; else with it as an alias. */
  Optional<FileLayer> find(String name) {
    String key = LayerNames.key(name);
    return only(name, layer -> layer.name().equals(name))
        .or(() -> only(name, layer -> LayerNames.key(layer.name()).equals(key)))
        .or(() -> only(name, layer -> hasAlias(layer, key)));
  }

  /** The layer that stands here for one of the present's. */
  Optional<FileLayer> counterpart(FileLayer present) {
    return Stream.concat(Stream.of(present.name()), present.aliases().stream())
        .flatMap(name -> find(name).stream())
        .findFirst();
  }

  private Optional<FileLayer> only(String name, Predicate<FileLayer> test) {
    List<FileLayer> matches = layers.stream().filter(test).limit(2).toList();
    if (matches.size() > 1) {
      throw new InputFault(
          matches.get(0).raster().file().name(),
          null,
          "The layer %s is given twice: in %s."
              .formatted(
                  name,
                  matches.stream().map(FileLayer::place).collect(Collectors.joining(" and in "))),
          "Leave one out. If they belong to different scenarios, tell those apart with {period},"
              + " {ssp} or {gcm} in the pattern.");
    }
    return matches.stream().findFirst();
  }

  private static FileLayer single(RasterHeader raster, List<RasterHeader> all) {
    Optional<String> own = raster.bands().get(0);
    boolean shared = all.stream().filter(other -> other.bands().equals(List.of(own))).count() > 1;
    Optional<String> placeholder =
        LAYER_PLACEHOLDERS.stream()
            .filter(raster.file().placeholders()::containsKey)
            .findFirst()
            .map(raster.file().placeholders()::get);
    List<String> names =
        Stream.of(placeholder, own.filter(name -> !shared), Optional.of(raster.stem()))
            .flatMap(Optional::stream)
            .map(LayerNames::shorten)
            .toList();
    return withAliases(raster, 0, names, false);
  }

  private static FileLayer oneOfMany(RasterHeader raster, int band, List<RasterHeader> all) {
    Optional<String> own = raster.bands().get(band).map(LayerNames::shorten);
    if (own.isPresent()) {
      return withAliases(raster, band, List.of(own.get()), false);
    }
    if (raster.bands().size() == BIOCLIMATIC_VARIABLES
        && raster.stem().matches("(?i)wc2.*_bioc?(_.*)?")) {
      return withAliases(raster, band, List.of("bio_" + (band + 1)), false);
    }
    String prefix =
        all.stream().filter(other -> other.bands().size() > 1).count() == 1
            ? "band"
            : raster.stem();
    return withAliases(raster, band, List.of(prefix + "_" + (band + 1)), true);
  }

  private static FileLayer withAliases(
      RasterHeader raster, int band, List<String> names, boolean positional) {
    List<String> aliases =
        Stream.concat(
                names.stream().skip(1),
                names.stream().flatMap(name -> LayerNames.mentioned(name).stream()))
            .toList();
    return new FileLayer(raster, band, names.get(0), aliases, positional);
  }

  private static FileLayer renamed(FileLayer layer, Map<String, String> rename) {
    for (Map.Entry<String, String> change : rename.entrySet()) {
      String key = LayerNames.key(change.getKey());
      if (LayerNames.key(layer.name()).equals(key) || hasAlias(layer, key)) {
        return new FileLayer(layer.raster(), layer.band(), change.getValue(), List.of(), false);
      }
    }
    return layer;
  }

  private static boolean hasAlias(FileLayer layer, String key) {
    return layer.aliases().stream().map(LayerNames::key).anyMatch(key::equals);
  }
}
