package org.rangecast.standalone.run;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.standalone.demo.DemoStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes the synthetic study, and runs it as {@code run} would. */
@Command(
    name = "demo",
    description = "Run a study of a synthetic species on synthetic layers, offline.")
public final class DemoCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the study and its results (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("rangecast-demo");

  @Override
  public Integer call() throws Exception {
    Path study = DemoStudy.write(out.resolve("inputs"));
    System.err.println("The synthetic study is " + study);
    return new StudyRunner(LocalStudy.load(study), out).runEmbedded(out.resolve(".rangecast"));
  }
}
