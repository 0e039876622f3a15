package org.rangecast.gateway.runs;

import java.util.stream.Stream;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;

/**
 * A run in a list.
 *
 * @param version its place among the runs of its study, from 1; 0 where it stands alone
 * @param species how many it has, of which some are {@code done} and some have {@code failed}
 */
@StoredFormat(name = "run-summary", version = 1)
public record RunSummary(
    String id,
    String name,
    int version,
    Status status,
    String submitted,
    int species,
    int done,
    int failed) {
  static RunSummary of(RunRecord run) {
    return new RunSummary(
        run.id(),
        run.name(),
        0,
        run.status(),
        run.submitted(),
        (int) named(run).count(),
        count(run, Status.DONE),
        count(run, Status.FAILED));
  }

  RunSummary numbered(int place) {
    return new RunSummary(id, name, place, status, submitted, species, done, failed);
  }

  private static int count(RunRecord run, Status status) {
    return (int) named(run).filter(one -> one.status() == status).count();
  }

  private static Stream<SpeciesRun> named(RunRecord run) {
    return run.species().stream().filter(one -> !one.name().isEmpty());
  }
}
