package org.rangecast.cleaning;

import org.rangecast.cleaning.gazetteer.Gazetteer;
import org.rangecast.cleaning.grids.RecordGrids;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Preflight;
import org.rangecast.model.study.Study;

/** Checks that a study's tests fit together and have their references. */
public final class CleaningPreflight implements Preflight {
  @Override
  public void check(Study study, LocalFiles files) {
    if (study.has("/occurrences")) {
      CleaningPlan.of(study);
      RecordGrids.of(study);
      Gazetteer.ownOf(study);
    } else if (study.written("/cleaning/tests")) {
      throw study.fault(
          "/cleaning/tests",
          "A table of samples is not cleaned.",
          "Leave cleaning out, or give the records as occurrences.");
    }
  }
}
