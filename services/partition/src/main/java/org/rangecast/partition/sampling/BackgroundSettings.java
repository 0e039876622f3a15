package org.rangecast.partition.sampling;

import com.fasterxml.jackson.annotation.JsonCreator;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.study.Length;

/**
 * How background is drawn. A study may write just the count.
 *
 * @param method null to follow from the other keys
 * @param bias the raster of sampling effort
 * @param radius for thickening; null for the mean distance between presences
 * @param recordCells whether a cell that holds a record may be drawn
 */
public record BackgroundSettings(
    @Nullable Integer count,
    @Nullable Double perPresence,
    Amount.Within within,
    @Nullable Method method,
    @Nullable String bias,
    BiasSurface.Effect effect,
    @Nullable Length radius,
    boolean recordCells) {
  private static final int DEFAULT_COUNT = 10_000;

  /** What makes a cell likely to be drawn. */
  public enum Method {
    RANDOM,
    BIASED,
    THICKENED,
    /** No cells are drawn: the places of the other species' records are the background. */
    TARGET_GROUP
  }

  public BackgroundSettings {
    Amount.requireAtMostOne(count, perPresence);
    Method meant = method(method, bias, radius);
    if ((meant == Method.BIASED) != (bias != null)) {
      throw new IllegalArgumentException("The method biased, and no other, takes a bias raster.");
    }
    if (radius != null && meant != Method.THICKENED) {
      throw new IllegalArgumentException("Only the method thickened takes a radius.");
    }
  }

  /** That many cells, drawn at random. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static BackgroundSettings of(int count) {
    return new BackgroundSettings(
        count, null, Amount.Within.AREA, null, null, BiasSurface.Effect.DIRECT, null, true);
  }

  public Method chosenMethod() {
    return method(method, bias, radius);
  }

  public Amount amount() {
    return perPresence != null
        ? new Amount(null, perPresence, within)
        : new Amount(count == null ? DEFAULT_COUNT : count, 0, within);
  }

  private static Method method(
      @Nullable Method written, @Nullable String bias, @Nullable Length radius) {
    if (written != null) {
      return written;
    }
    return bias != null ? Method.BIASED : radius != null ? Method.THICKENED : Method.RANDOM;
  }
}
