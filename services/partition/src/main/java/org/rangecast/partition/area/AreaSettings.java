package org.rangecast.partition.area;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.study.Length;

/**
 * The area in which background and pseudo-absences are drawn.
 *
 * @param buffer the distance around the records, or around their hull
 * @param group a column of the records; each of its values gets a hull of its own
 * @param mask a file of polygons, of which those that hold a record are used
 * @param polygon a file of polygons, all of which are used
 */
public record AreaSettings(
    @Nullable Length buffer,
    boolean hull,
    @Nullable String group,
    @Nullable String mask,
    @Nullable String polygon) {

  public AreaSettings {
    int shapes =
        (buffer != null || hull ? 1 : 0) + (mask != null ? 1 : 0) + (polygon != null ? 1 : 0);
    if (shapes != 1) {
      throw new IllegalArgumentException(
          "An area is one of these: a buffer, a hull with or without a buffer, a mask, a polygon.");
    }
    if (group != null && !hull) {
      throw new IllegalArgumentException("A group needs hull: true, as it gives one hull each.");
    }
    if (buffer != null && buffer.metres() <= 0) {
      throw new IllegalArgumentException("The buffer must be wider than 0.");
    }
  }

  /** The file that the area is read from, if any. */
  public @Nullable String file() {
    return mask != null ? mask : polygon;
  }
}
