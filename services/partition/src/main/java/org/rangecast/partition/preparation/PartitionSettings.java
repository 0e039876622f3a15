package org.rangecast.partition.preparation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.Study;
import org.rangecast.partition.area.AreaSettings;
import org.rangecast.partition.folds.FoldMethod;
import org.rangecast.partition.sampling.AbsenceSettings;
import org.rangecast.partition.sampling.BackgroundSettings;
import org.rangecast.partition.spatial.SpatialSettings;
import org.rangecast.partition.thinning.Thinning;
import org.rangecast.partition.variables.Collinearity;

/** The study's {@code partition} section. A step that is null is not taken. */
public record PartitionSettings(
    @Nullable AreaSettings area,
    @Nullable Collinearity collinearity,
    @Nullable Thinning thin,
    FoldMethod folds,
    BackgroundSettings background,
    @Nullable AbsenceSettings absences,
    @Nullable SpatialSettings spatial) {

  public static PartitionSettings of(Study study) {
    return study.section("/partition", PartitionSettings.class);
  }

  /** Every file that the section names. */
  public List<InputFile> files(Study study) {
    return Stream.of(
            area == null ? null : area.file(),
            background.bias(),
            spatial == null ? null : spatial.matrix())
        .filter(Objects::nonNull)
        .map(study::fileOf)
        .toList();
  }
}
