package org.rangecast.calibration.consensus;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.scoring.FoldRows;
import org.rangecast.model.consensus.Components;
import org.rangecast.model.consensus.Ensemble;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.TrainingRange;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Variable;

/** The table that the models were fitted to: the samples, then any rows that the model added. */
public final class CalibrationTable {
  /** What presences are scored against. */
  public enum Zeros {
    ABSENCE,
    BACKGROUND,
    TARGET_GROUP
  }

  private final Samples rows;
  private final List<Variable> inputs;
  private final @Nullable Components components;
  private final Predictors atSamples;
  private final List<TrainingRange> ranges;
  private final Places places;

  /**
   * From the samples as they came, and the table made of them.
   *
   * @param components the transform that the table's predictors went through
   */
  public CalibrationTable(Samples samples, Samples rows, @Nullable Components components) {
    this.rows = rows;
    this.components = components;
    inputs = samples.predictors().variables();
    atSamples = rows.predictors().take(IntStream.range(0, samples.rows()).toArray());
    ranges = TrainingRange.of(atSamples);
    places = new Places(rows.predictors());
  }

  public Samples rows() {
    return rows;
  }

  /** The models' variables at the samples alone. */
  public Predictors atSamples() {
    return atSamples;
  }

  public List<TrainingRange> ranges() {
    return ranges;
  }

  public Places places() {
    return places;
  }

  /** Other places, given in the models' variables. */
  public Places at(Predictors others) {
    return at((fit, scale) -> fit.predict(others, scale.output()));
  }

  /** Other places, where a fit's values are given by a function. */
  public Places at(BiFunction<FittedModel, MapScale, double[]> predict) {
    return new Places(predict, places);
  }

  /** Of one value per row, those at presences. */
  public double[] atPresences(double[] values) {
    return FoldRows.pick(values, rows.rowsOf(SampleKind.PRESENCE));
  }

  /** Of one value per row, those that presences are scored against. */
  public double[] atZeros(double[] values) {
    return FoldRows.pick(values, rows.rowsOf(FoldRows.zeroKind(rows)));
  }

  /** Of one value per row, those at the background or, without any, at the absences. */
  public double[] atBackground(double[] values) {
    int[] background = rows.rowsOf(SampleKind.BACKGROUND);
    return background.length > 0 ? FoldRows.pick(values, background) : atZeros(values);
  }

  public Zeros zeros() {
    if (rows.rows() > atSamples.rows()) {
      return Zeros.TARGET_GROUP;
    }
    return FoldRows.zeroKind(rows) == SampleKind.ABSENCE ? Zeros.ABSENCE : Zeros.BACKGROUND;
  }

  ModelSet modelSet(List<Member> members, @Nullable Ensemble ensemble) {
    return new ModelSet(
        inputs, components, ranges, members.stream().map(Member::model).toList(), ensemble);
  }
}
