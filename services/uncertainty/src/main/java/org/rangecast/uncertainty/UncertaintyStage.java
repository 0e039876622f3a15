package org.rangecast.uncertainty;

import java.util.List;
import java.util.stream.Stream;
import org.rangecast.model.event.MapsProjected;
import org.rangecast.model.event.StageName;
import org.rangecast.model.event.UncertaintyAssessed;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Work;
import org.rangecast.uncertainty.agreement.AgreementJob;
import org.rangecast.uncertainty.extrapolation.ExtrapolationJob;
import org.rangecast.uncertainty.extrapolation.RescaleJob;
import org.rangecast.uncertainty.variance.VarianceJob;

/** Says how far to trust each map: extrapolation per scenario, agreement and variance per group. */
public final class UncertaintyStage implements Stage<MapsProjected, UncertaintyAssessed> {
  @Override
  public StageName name() {
    return StageName.UNCERTAINTY;
  }

  @Override
  public Class<MapsProjected> input() {
    return MapsProjected.class;
  }

  @Override
  public List<TaskKind<?, ?>> tasks() {
    return Stream.of(ExtrapolationJob.KIND, RescaleJob.KIND, AgreementJob.KIND, VarianceJob.KIND)
        .flatMap(kind -> kind.tasks().stream())
        .toList();
  }

  @Override
  public UncertaintyAssessed handle(MapsProjected event, Work work) {
    new Assessment(event, work).run();
    return new UncertaintyAssessed();
  }
}
