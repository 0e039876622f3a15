package org.rangecast.standalone;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.run.Release;
import org.rangecast.standalone.bench.BenchCommand;
import org.rangecast.standalone.clean.CleanCommand;
import org.rangecast.standalone.evaluate.EvaluateCommand;
import org.rangecast.standalone.letters.DeadLettersCommand;
import org.rangecast.standalone.project.ProjectCommand;
import org.rangecast.standalone.prune.PruneCommand;
import org.rangecast.standalone.run.DemoCommand;
import org.rangecast.standalone.run.RunCommand;
import org.rangecast.standalone.serve.ServeCommand;
import org.rangecast.standalone.terminal.ExitStatus;
import org.rangecast.standalone.terminal.Failure;
import org.rangecast.standalone.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. Quarkus and the broker start only for the commands that need them. */
@QuarkusMain
@Command(
    name = "rangecast",
    description =
        "Maps where species can live, now and under other climates, and how far to trust the maps.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpAutoWidth = true,
    sortOptions = false,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:failed, also when any species failed",
      "2:wrong call, study or input"
    },
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      ServeCommand.class,
      CleanCommand.class,
      ProjectCommand.class,
      EvaluateCommand.class,
      PruneCommand.class,
      BenchCommand.class,
      DeadLettersCommand.class,
      AutoComplete.GenerateCompletion.class
    })
public final class Main {
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"rangecast " + Release.VERSION};
    }
  }

  private Main() {}

  public static void main(String... arguments) {
    System.setProperty("java.awt.headless", "true");
    // Until Quarkus has set up logging, every level would be formatted and queued.
    System.setProperty("logging.initial-configurator.min-level", "900");
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, command.getErr()));
  }

  private static int explain(Exception fault, PrintWriter err) throws Exception {
    if (fault instanceof InputFault || fault instanceof Failure) {
      err.println("error: " + Terminal.printable(String.valueOf(fault.getMessage())));
      return fault instanceof InputFault ? ExitStatus.WRONG_INPUT : ExitStatus.FAILED;
    }
    if (fault instanceof UncheckedIOException) {
      err.println(
          "error: A file could not be read or written ("
              + fault.getCause()
              + "). Check its permissions and the free space.");
      return ExitStatus.FAILED;
    }
    throw fault;
  }
}
