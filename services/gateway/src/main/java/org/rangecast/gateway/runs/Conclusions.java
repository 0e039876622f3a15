package org.rangecast.gateway.runs;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.rangecast.gateway.changes.Comparison;
import org.rangecast.gateway.provenance.Provenance;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.loop.Retries;
import org.rangecast.runtime.store.SharedArtifacts;

/** Gives a species that has ended its provenance, and compares it with its last result. */
@Singleton
final class Conclusions {
  private static final Logger LOG = Logger.getLogger(Conclusions.class);

  /** How many runs back a species' last result is looked for. */
  private static final int MOST_STEPS_BACK = 50;

  private final Runs runs;
  private final SharedArtifacts artifacts;

  Conclusions(Runs runs, SharedArtifacts artifacts) {
    this.runs = runs;
    this.artifacts = artifacts;
  }

  /** The result stands even if nothing can be added to it. */
  Conclusion of(Submission submission, SpeciesRun result) {
    try (var space = artifacts.open()) {
      return submission.preview() ? Conclusion.NONE : conclude(submission, result, space);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      if (e instanceof RuntimeException fault && Retries.isPassing(fault)) {
        throw fault;
      }
      LOG.error("A species' provenance or changes could not be written", e);
      return new Conclusion(
          List.of(),
          List.of("The provenance and the changes could not be written: " + e),
          true,
          null);
    }
  }

  private Conclusion conclude(Submission submission, SpeciesRun result, Artifacts space) {
    String previous = submission.previous();
    if (previous == null) {
      return new Conclusion(provenance(submission, result, space), List.of(), true, null);
    }
    Optional<SpeciesRun> before = runs.find(previous).flatMap(run -> speciesIn(run, result));
    if (before.isPresent() && Comparison.isSame(before.get(), result, space)) {
      String folder = result.folder() + "/" + Provenance.FOLDER;
      return new Conclusion(
          before.get().files().stream().filter(file -> file.path().startsWith(folder)).toList(),
          List.of(),
          false,
          null);
    }
    var comparison = new Comparison(lastResult(previous, result).orElse(null), result, space);
    var files = new ArrayList<>(provenance(submission, result, space));
    files.addAll(comparison.files());
    return new Conclusion(files, List.of(), true, comparison.changes());
  }

  private static List<OutputFile> provenance(
      Submission submission, SpeciesRun result, Artifacts space) {
    Dataset dataset =
        submission.dataset() == null ? null : space.read(submission.dataset(), Dataset.class);
    return Provenance.files(space.read(submission.study(), Study.class), dataset, result, space);
  }

  private Optional<Comparison.Earlier> lastResult(String previous, SpeciesRun result) {
    String id = previous;
    for (int steps = 0; id != null && steps < MOST_STEPS_BACK; steps++) {
      RunRecord run = runs.find(id).orElse(null);
      SpeciesRun found = run == null ? null : speciesIn(run, result).orElse(null);
      if (found != null && found.status() == Status.DONE) {
        return Optional.of(new Comparison.Earlier(id, found));
      }
      boolean wasNew = run == null || (found == null && run.status() == Status.DONE);
      id = run == null || wasNew || run.lineage() == null ? null : run.lineage().previous();
    }
    return Optional.empty();
  }

  private static Optional<SpeciesRun> speciesIn(RunRecord run, SpeciesRun like) {
    return run.species().stream().filter(one -> one.name().equals(like.name())).findFirst();
  }
}
