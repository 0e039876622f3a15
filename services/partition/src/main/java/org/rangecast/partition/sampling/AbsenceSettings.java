package org.rangecast.partition.sampling;

import com.fasterxml.jackson.annotation.JsonCreator;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.study.Length;

/**
 * How pseudo-absences are drawn. A study may write just the count; with no amount there is one for
 * each presence.
 *
 * @param beyond the least distance from any presence
 * @param outsideEnvelope whether cells must lie outside the presences' {@link Envelope}
 * @param kmeans whether to spread the cells over the environment, one from each k-means cluster
 */
public record AbsenceSettings(
    @Nullable Integer count,
    @Nullable Double perPresence,
    Amount.Within within,
    @Nullable Length beyond,
    boolean outsideEnvelope,
    boolean kmeans) {

  public AbsenceSettings {
    Amount.requireAtMostOne(count, perPresence);
  }

  /** That many cells, drawn at random. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static AbsenceSettings of(int count) {
    return new AbsenceSettings(count, null, Amount.Within.AREA, null, false, false);
  }

  public Amount amount() {
    return new Amount(count, perPresence == null ? 1 : perPresence, within);
  }
}
