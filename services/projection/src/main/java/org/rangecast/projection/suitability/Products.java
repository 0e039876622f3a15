package org.rangecast.projection.suitability;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.Shades;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.maps.MapRecipe;
import org.rangecast.model.maps.Summary;

/**
 * Which maps to make of one scenario's predictions, beside the consensus.
 *
 * @param varianceStatistic what is compared between models, if not their consensus
 * @param quartiles whether the fits' lower and upper quartile are wanted
 */
public record Products(
    List<Model> models,
    List<Summary> statistics,
    boolean perModel,
    boolean perReplicate,
    @Nullable Summary varianceStatistic,
    boolean variances,
    boolean quartiles) {
  public static final String SUITABILITY = "suitability.tif";
  static final String REPLICATE_VARIANCE = "variance-replicates.tif";
  static final String MODEL_VARIANCE = "variance-models.tif";
  static final String QUARTILES = "quartiles.tif";

  private static final Set<String> QUICK_ALGORITHMS = Set.of("maxent", "glm", "logistic", "gam");

  /** What names and sizes a model's maps. */
  public record Model(String id, String algorithm, int replicates) {
    public static List<Model> of(ModelSet set) {
      return set.models().stream()
          .map(model -> new Model(model.id(), model.algorithm(), model.replicates().size()))
          .toList();
    }

    int fits() {
      return Math.max(1, replicates);
    }
  }

  /** The consensus and nothing else. */
  public static Products consensusOf(ModelSet set) {
    return new Products(Model.of(set), List.of(), false, false, null, false, false);
  }

  /** Whether a map is a result, and not only an input of the uncertainty service. */
  public static boolean forUsers(MapFile file) {
    return !Set.of(REPLICATE_VARIANCE, MODEL_VARIANCE, QUARTILES).contains(file.name());
  }

  static String nameOf(Summary statistic) {
    return "suitability-" + statistic.word() + ".tif";
  }

  int fits() {
    return models.stream().mapToInt(Model::fits).sum();
  }

  double nanosPerCell() {
    return 150
        + models.stream()
            .mapToDouble(m -> m.fits() * (QUICK_ALGORITHMS.contains(m.algorithm()) ? 40 : 5000))
            .sum();
  }

  List<Product> list(Grid grid, MapRecipe recipe) {
    MapStyle style = Shades.suitability(recipe.scale());
    List<Product> products = new ArrayList<>();
    products.add(
        Product.of(
            MapFile.continuous(SUITABILITY, "Suitability", grid, style),
            values -> values.models().combine(values.perFit(), recipe.statistic())));
    Stream.concat(statistics.stream(), Stream.ofNullable(varianceStatistic))
        .distinct()
        .filter(statistic -> statistic != Summary.SD || fits() > 1)
        .forEach(statistic -> products.add(pooled(statistic, grid, style)));
    Summary consensus = Summary.of(recipe.statistic());
    for (int model = 0; model < models.size(); model++) {
      if (perModel) {
        products.add(ofModel(model, consensus, grid, style));
      }
      if (perReplicate) {
        products.add(ofReplicates(model, grid, style));
      }
    }
    if (variances) {
      products.addAll(ofVariance(varianceStatistic == null ? consensus : varianceStatistic, grid));
    }
    if (quartiles && fits() > 1) {
      products.add(
          new Product(
              floats(QUARTILES, "Quartiles", grid, List.of("lower", "upper"), style),
              FitValues::quartiles));
    }
    return products;
  }

  private static Product pooled(Summary statistic, Grid grid, MapStyle style) {
    boolean spread = statistic == Summary.RANGE || statistic == Summary.SD;
    String title = "Suitability: " + statistic.word() + " of all fits";
    return Product.of(
        MapFile.continuous(nameOf(statistic), title, grid, spread ? Shades.DOUBT : style),
        values -> statistic.across(values.perFit()));
  }

  private Product ofModel(int index, Summary consensus, Grid grid, MapStyle style) {
    Model model = models.get(index);
    List<Summary> bands =
        Stream.concat(Stream.of(consensus), statistics.stream())
            .distinct()
            .filter(statistic -> statistic != Summary.SD || model.fits() > 1)
            .toList();
    List<String> names = bands.stream().map(Summary::word).toList();
    return new Product(
        floats("models/" + model.id() + ".tif", "Suitability by " + model.id(), grid, names, style),
        values ->
            bands.stream().map(s -> s.across(values.ofModel(index))).toArray(double[][]::new));
  }

  private Product ofReplicates(int index, Grid grid, MapStyle style) {
    Model model = models.get(index);
    List<String> names =
        model.replicates() == 0
            ? List.of("full")
            : IntStream.rangeClosed(1, model.replicates()).mapToObj(r -> "replicate-" + r).toList();
    String title = "Suitability by each fit of " + model.id();
    return new Product(
        floats("replicates/" + model.id() + ".tif", title, grid, names, style),
        values -> values.ofModel(index));
  }

  private List<Product> ofVariance(Summary statistic, Grid grid) {
    List<Product> products = new ArrayList<>();
    if (models.stream().anyMatch(model -> model.replicates() > 1)) {
      products.add(
          Product.of(
              MapFile.continuous(REPLICATE_VARIANCE, "Variance", grid, Shades.DOUBT),
              FitValues::replicateVariance));
    }
    products.add(
        Product.of(
            MapFile.continuous(MODEL_VARIANCE, "Variance", grid, Shades.DOUBT),
            values -> values.modelVariance(statistic)));
    return products;
  }

  private static MapFile floats(
      String name, String title, Grid grid, List<String> bands, MapStyle style) {
    return MapFile.bands(name, title, grid, bands, CellType.FLOAT32, style);
  }
}
