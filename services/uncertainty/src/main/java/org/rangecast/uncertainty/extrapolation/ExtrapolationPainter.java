package org.rangecast.uncertainty.extrapolation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.StoredMaps;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.StoredStack;

/** Decodes each tile once for all measures, and takes {@link Findings} as it goes. */
final class ExtrapolationPainter implements Painter {
  private final ExtrapolationJob job;
  private final Artifacts artifacts;
  private final Training training;
  private final Reference reference;
  private final StoredStack layers;
  private final StoredMaps maps;
  private final List<BiConsumer<Cells, Canvas>> measures;
  private final Surveyor surveyor;

  ExtrapolationPainter(ExtrapolationJob job, Artifacts artifacts) {
    this.job = job;
    this.artifacts = artifacts;
    training = artifacts.read(job.training(), Training.class);
    reference = Reference.of(training);
    layers = StoredStack.open(artifacts, job.stack()).select(training.inputs());
    maps = new StoredMaps(artifacts);
    measures = job.measures().stream().map(measure -> measure.against(reference)).toList();
    long cellsWithData =
        training.inputs().stream().mapToLong(name -> layers.summary(name).cells()).min().orElse(0);
    surveyor = new Surveyor(job.grid(), reference, cellsWithData);
  }

  @Override
  public void paint(Window tile, Canvas canvas) {
    double[] suitability = maps.read(job.suitability(), tile);
    var cells =
        Cells.of(training.transform(layers.read(tile)), job.names(), reference, suitability);
    Map<String, double[]> painted = new HashMap<>();
    Canvas recording =
        (file, bands) -> {
          painted.put(file, bands[0]);
          canvas.put(file, bands);
        };
    measures.forEach(measure -> measure.accept(cells, recording));
    surveyor.survey(tile, cells, painted);
  }

  @Override
  public ArtifactRef notes() {
    return artifacts.putJson(surveyor.findings());
  }
}
