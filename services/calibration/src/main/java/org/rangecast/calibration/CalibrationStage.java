package org.rangecast.calibration;

import java.util.List;
import org.rangecast.calibration.candidate.Batches;
import org.rangecast.calibration.finalfit.FinalFitter;
import org.rangecast.calibration.scoring.ScoredBatch;
import org.rangecast.model.event.ModelsSelected;
import org.rangecast.model.event.SamplesPrepared;
import org.rangecast.model.event.StageName;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Work;

/** Fits, scores and selects one species' candidates, and makes its final model. */
public final class CalibrationStage implements Stage<SamplesPrepared, ModelsSelected> {
  private final long workPerTask;

  public CalibrationStage() {
    this(Batches.USUAL_WORK);
  }

  /** With tasks of another size, which changes no result. */
  CalibrationStage(long workPerTask) {
    this.workPerTask = workPerTask;
  }

  @Override
  public StageName name() {
    return StageName.CALIBRATION;
  }

  @Override
  public Class<SamplesPrepared> input() {
    return SamplesPrepared.class;
  }

  @Override
  public List<TaskKind<?, ?>> tasks() {
    return List.of(ScoredBatch.KIND, FinalFitter.KIND);
  }

  @Override
  public ModelsSelected handle(SamplesPrepared event, Work work) {
    return new ModelsSelected(new Calibration(event.data(), work, workPerTask).run(), event.data());
  }
}
