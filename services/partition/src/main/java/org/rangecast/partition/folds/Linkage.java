package org.rangecast.partition.folds;

import com.fasterxml.jackson.annotation.JsonAlias;

/** How far a merged cluster is from another, by the formulas of Lance and Williams (1967). */
public enum Linkage {
  COMPLETE,
  SINGLE,
  AVERAGE,
  MCQUITTY,
  @JsonAlias("ward.D")
  WARD_D,
  /** Ward's formula on squared distances. */
  @JsonAlias("ward.D2")
  WARD_D2,
  CENTROID,
  MEDIAN;

  /** What the formula is applied to, for two places this far apart. */
  double start(double distance) {
    return this == WARD_D2 ? distance * distance : distance;
  }

  /** The distance to cluster C after merging A and B; a, b and c are their sizes. */
  double merged(double ac, double bc, double ab, double a, double b, double c) {
    return switch (this) {
      case COMPLETE -> Math.max(ac, bc);
      case SINGLE -> Math.min(ac, bc);
      case AVERAGE -> (a * ac + b * bc) / (a + b);
      case MCQUITTY -> (ac + bc) / 2;
      case WARD_D, WARD_D2 -> ((a + c) * ac + (b + c) * bc - c * ab) / (a + b + c);
      case CENTROID -> (a * ac + b * bc - a * b * ab / (a + b)) / (a + b);
      case MEDIAN -> (ac + bc) / 2 - ab / 4;
    };
  }
}
