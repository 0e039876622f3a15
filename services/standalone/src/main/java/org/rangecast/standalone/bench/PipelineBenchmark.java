package org.rangecast.standalone.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.StageRun;
import org.rangecast.model.run.Status;
import org.rangecast.runtime.bench.Benchmark;
import org.rangecast.runtime.store.Folders;
import org.rangecast.standalone.demo.DemoStudy;
import org.rangecast.standalone.terminal.Failure;

/** A whole run as a user makes it: a new process, an empty store, and the report at the end. */
public final class PipelineBenchmark implements Benchmark {
  @Override
  public String name() {
    return "pipeline";
  }

  @Override
  public String description() {
    return "a study from a cold start to its report, broker included, on every core";
  }

  @Override
  public boolean wallTime() {
    return true;
  }

  @Override
  public Workload prepare(@Nullable Path data, Path scratch) {
    Path study = data == null ? syntheticStudy(scratch) : data.resolve("../../studies/myrcia.yaml");
    if (!Files.exists(study)) {
      throw new InputFault(
          study.toString(),
          null,
          "There is no such file.",
          "Keep the studies beside the reference folder, or leave out --data.");
    }
    return new Workload() {
      private Path out = scratch;

      @Override
      public void round() {
        out = Folders.fresh(scratch, "run");
        run(study, out);
      }

      @Override
      public String check() {
        return describe(out);
      }
    };
  }

  /** The demo, with a grid of the reference study's size. */
  private static Path syntheticStudy(Path scratch) {
    Path study = DemoStudy.write(scratch.resolve("inputs"));
    try {
      return Files.writeString(
          study,
          Files.readString(study)
              .replaceFirst(
                  "- maxent: .*",
                  "- maxent: {features: [l, q, lq, lqp], multiplier: [0.1, 0.2, 0.5, 1, 2, 3, 4], variables: subsets}")
              .replace("background: 2000", "background: 1000"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(Path study, Path out) {
    String launcher = System.getProperty("rangecast.launcher", "rangecast");
    try {
      var builder =
          new ProcessBuilder(launcher, "run", study.toString(), "--out", out.toString())
              .redirectErrorStream(true)
              .redirectOutput(out.resolve("terminal.txt").toFile());
      builder.environment().put("RANGECAST_BUILD", "off");
      if (builder.start().onExit().join().exitValue() != 0) {
        throw new Failure("The run failed: " + Files.readString(out.resolve("terminal.txt")), null);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String describe(Path out) {
    try {
      RunRecord run =
          StoredJson.parse(Files.readAllBytes(out.resolve("run.json")), RunRecord.class);
      List<StageRun> stages =
          run.species().stream().flatMap(one -> one.stages().values().stream()).toList();
      if (run.status() != Status.DONE
          || stages.stream().allMatch(StageRun::reused)
          || !Files.exists(out.resolve("report.html"))) {
        throw new IllegalStateException("the run did not compute its results and report");
      }
      return run.name() + ": " + run.allFiles().count() + " files";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
