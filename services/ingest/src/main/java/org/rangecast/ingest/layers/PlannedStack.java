package org.rangecast.ingest.layers;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.geo.raster.AlignedStack;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.LocalFiles;

/** Layers read from the user's files as a plan says: aligned, rescaled and masked. */
final class PlannedStack implements LayerStack, AutoCloseable {
  private final LayerPlan plan;
  private final LayerPlan.Stack stack;
  private final LocalFiles files;
  private final List<RasterFile> opened = new ArrayList<>();
  private final List<LayerStack> aligned = new ArrayList<>();

  /** Opens no file until the first read, so that work which is kept costs nothing. */
  PlannedStack(LayerPlan plan, LayerPlan.Stack stack, LocalFiles files) {
    this.plan = plan;
    this.stack = stack;
    this.files = files;
  }

  @Override
  public Grid grid() {
    return plan.grid();
  }

  @Override
  public List<Variable> variables() {
    return stack.layers().stream().map(LayerPlan.Layer::variable).toList();
  }

  @Override
  public Predictors read(Window window) {
    if (aligned.isEmpty()) {
      stack.byFile().forEach(this::open);
    }
    List<Variable> variables = variables();
    double[][] columns = new double[variables.size()][];
    for (LayerStack file : aligned) {
      Predictors values = file.read(window);
      for (int j = 0; j < values.columns().length; j++) {
        columns[variables.indexOf(values.variables().get(j))] = values.columns()[j];
      }
    }
    boolean[] kept = plan.mask() == null ? new boolean[0] : plan.mask().cells().touched(window);
    for (int j = 0; j < columns.length; j++) {
      rescale(columns[j], stack.layers().get(j));
      for (int i = 0; i < kept.length; i++) {
        columns[j][i] = kept[i] ? columns[j][i] : Double.NaN;
      }
    }
    return new Predictors(variables, columns);
  }

  @Override
  public void close() {
    opened.forEach(RasterFile::close);
  }

  private void open(List<LayerPlan.Layer> layers) {
    RasterFile file = layers.get(0).raster().open(files);
    opened.add(file);
    LayerStack bands =
        file.bands(
            layers.stream().map(LayerPlan.Layer::band).toList(),
            layers.stream().map(LayerPlan.Layer::variable).toList());
    aligned.add(AlignedStack.onto(bands, plan.grid()));
  }

  private static void rescale(double[] values, LayerPlan.Layer layer) {
    if (layer.scale() != 1 || layer.offset() != 0) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) (values[i] * layer.scale() + layer.offset());
      }
    }
  }
}
