package org.rangecast.partition.folds;

import java.util.List;

/**
 * How good one layout of folds is, by flexsdm's scores, rounded to 3 decimals.
 *
 * @param value what sets it apart: its block size, or its number of bands or clusters
 * @param autocorrelation the mean |I*| between neighbours in different folds; less is better
 * @param dissimilarity the mean environmental distance between folds; more is better
 * @param sdPresences the sd of the folds' numbers of presences; less is better
 * @param sdAbsences the same for absences; 0 without any
 */
public record LayoutScore(
    double value,
    double autocorrelation,
    double dissimilarity,
    double sdPresences,
    double sdAbsences,
    boolean chosen) {

  List<Double> scores() {
    return List.of(autocorrelation, dissimilarity, sdPresences, sdAbsences);
  }

  LayoutScore asChosen() {
    return new LayoutScore(value, autocorrelation, dissimilarity, sdPresences, sdAbsences, true);
  }
}
