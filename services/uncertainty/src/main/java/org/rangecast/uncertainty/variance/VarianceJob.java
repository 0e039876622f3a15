package org.rangecast.uncertainty.variance;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.MapJob;
import org.rangecast.mapping.MapKind;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.Shades;
import org.rangecast.mapping.StoredMaps;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.maps.MapSet.ScenarioMaps;
import org.rangecast.model.maps.Summary;

/**
 * A group's three variances (Cobos et al., kuenm2). Those from replicates and from models are means
 * over the climate models of what projection found; the third is the variance of the climate
 * models' general consensus. They do not add up to a total. Each list has a map per climate model,
 * or none where that variance does not exist.
 */
public record VarianceJob(
    Grid grid, List<ArtifactRef> replicates, List<ArtifactRef> models, List<ArtifactRef> consensus)
    implements MapJob {
  public static final MapKind<VarianceJob> KIND =
      new MapKind<>("variance-maps", 1, VarianceJob.class, "mapping variance");

  private record Source(
      MapFile file, List<ArtifactRef> maps, Function<double[][], double[]> rule) {}

  public static VarianceJob of(Grid grid, List<ScenarioMaps> members) {
    return new VarianceJob(
        grid,
        each(members, ScenarioMaps::replicateVariance),
        each(members, ScenarioMaps::modelVariance),
        members.size() > 1 ? each(members, ScenarioMaps::varianceBasis) : List.of());
  }

  @Override
  public List<MapFile> files() {
    return sources().stream().map(Source::file).toList();
  }

  @Override
  public double nanosPerCell() {
    return 100 + 30.0 * (replicates.size() + models.size() + consensus.size());
  }

  @Override
  public Painter open(Artifacts artifacts) {
    var stored = new StoredMaps(artifacts);
    List<Source> sources = sources();
    return (tile, canvas) -> {
      for (Source source : sources) {
        double[][] maps =
            source.maps().stream().map(map -> stored.read(map, tile)).toArray(double[][]::new);
        canvas.put(source.file().name(), source.rule().apply(maps));
      }
    };
  }

  private List<Source> sources() {
    return Stream.of(
            new Source(file("replicates", "replicates"), replicates, Summary.MEAN::across),
            new Source(file("models", "models"), models, Summary.MEAN::across),
            new Source(file("gcms", "climate models"), consensus, Summary::variance))
        .filter(source -> !source.maps().isEmpty())
        .toList();
  }

  private MapFile file(String name, String between) {
    return MapFile.continuous(
        "variance-" + name + ".tif", "Variance between " + between, grid, Shades.DOUBT);
  }

  private static List<ArtifactRef> each(
      List<ScenarioMaps> members, Function<ScenarioMaps, @Nullable ArtifactRef> map) {
    return members.stream().map(map).filter(Objects::nonNull).toList();
  }
}
