package org.rangecast.uncertainty.agreement;

import java.util.List;
import org.rangecast.geo.raster.MapClass;

/** How far a cell of a group's maps can be trusted. */
public enum Trust {
  AGREED_UNSUITABLE,
  AGREED_SUITABLE,
  DISPUTED,
  /** Outside the training data in at least one of the group's scenarios, whatever the votes. */
  OUTSIDE;

  /** The colour of each class, as {@code #rrggbb}. */
  public record Colours(
      String agreedUnsuitable, String agreedSuitable, String disputed, String outside) {
    List<MapClass> classes() {
      return List.of(
          new MapClass(AGREED_UNSUITABLE.code(), "Agreed unsuitable", agreedUnsuitable),
          new MapClass(AGREED_SUITABLE.code(), "Agreed suitable", agreedSuitable),
          new MapClass(DISPUTED.code(), "Disputed", disputed),
          new MapClass(OUTSIDE.code(), "Outside the training data", outside));
    }
  }

  /** The class of a cell that {@code suitable} of so many votes call suitable. */
  static Trust of(double suitable, int votes, boolean outside) {
    if (outside) {
      return OUTSIDE;
    }
    return suitable == 0 ? AGREED_UNSUITABLE : suitable == votes ? AGREED_SUITABLE : DISPUTED;
  }

  int code() {
    return switch (this) {
      case AGREED_UNSUITABLE -> 0;
      case AGREED_SUITABLE -> 1;
      case DISPUTED -> 2;
      case OUTSIDE -> 3;
    };
  }
}
