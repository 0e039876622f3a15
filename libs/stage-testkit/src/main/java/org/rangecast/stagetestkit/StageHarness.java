package org.rangecast.stagetestkit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageName;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.local.LocalWork;
import org.rangecast.runtime.local.Outcome;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.testkit.Csv;

/** Runs stages on a study in a test's temporary folder. Tasks pass through JSON, as on Kafka. */
public final class StageHarness {
  /** The species that a stage is run for, unless the test names one. */
  public static final Species SPECIES = new Species("Species one", "Species_one");

  private final Path folder;
  private final LocalStudy study;
  private final LocalWork work;

  private StageHarness(Path folder, LocalStudy study) {
    this.folder = folder;
    this.study = study;
    work = new LocalWork(folder.resolve(".store"), study);
  }

  /** For a study given as text, with paths relative to the folder. It need not name records. */
  public static StageHarness of(Path folder, String yaml) {
    return new StageHarness(folder, LocalStudy.of("study.yaml", yaml, folder));
  }

  public static StageHarness of(Path folder, Path studyFile) {
    return new StageHarness(folder, LocalStudy.load(studyFile));
  }

  /** Another study over the same store. */
  public StageHarness withStudy(String yaml) {
    return of(folder, yaml);
  }

  public Study study() {
    return study.study();
  }

  /** The study with its files, as a preflight takes them. */
  public LocalStudy local() {
    return study;
  }

  public Artifacts artifacts() {
    return work.artifacts();
  }

  public <I, O> Outcome<O> run(Stage<I, O> stage, I event) {
    return run(stage, event, stage.name() == StageName.INGEST ? null : SPECIES);
  }

  public <I, O> Outcome<O> run(Stage<I, O> stage, I event, @Nullable Species species) {
    return work.run(stage, event, species);
  }

  /** A local copy of an output, named by its path within the stage's folder. */
  public Path file(Outcome<?> outcome, String path) {
    return artifacts().file(output(outcome, path));
  }

  public Csv csv(Outcome<?> outcome, String path) {
    return Csv.parse(new String(artifacts().bytes(output(outcome, path)), StandardCharsets.UTF_8));
  }

  private static ArtifactRef output(Outcome<?> outcome, String path) {
    ArtifactRef content = outcome.files().get(path);
    if (content == null) {
      throw new AssertionError("No output " + path + " among " + outcome.files().keySet());
    }
    return content;
  }
}
