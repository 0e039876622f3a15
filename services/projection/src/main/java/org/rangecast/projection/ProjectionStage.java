package org.rangecast.projection;

import java.util.List;
import java.util.stream.Stream;
import org.rangecast.model.event.MapsProjected;
import org.rangecast.model.event.ModelsSelected;
import org.rangecast.model.event.StageName;
import org.rangecast.projection.change.ChangeJob;
import org.rangecast.projection.overprediction.Overprediction;
import org.rangecast.projection.suitability.DistributionJob;
import org.rangecast.projection.suitability.SuitabilityJob;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Work;

/** Maps suitability, presence and change for every scenario. */
public final class ProjectionStage implements Stage<ModelsSelected, MapsProjected> {
  @Override
  public StageName name() {
    return StageName.PROJECTION;
  }

  @Override
  public Class<ModelsSelected> input() {
    return ModelsSelected.class;
  }

  @Override
  public List<TaskKind<?, ?>> tasks() {
    return Stream.of(
            DistributionJob.KIND.tasks(),
            SuitabilityJob.KIND.tasks(),
            Overprediction.tasks(),
            ChangeJob.KIND.tasks())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public MapsProjected handle(ModelsSelected event, Work work) {
    return new MapsProjected(new Projection(event, work).run(), event.models(), event.data());
  }
}
