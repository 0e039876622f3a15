package org.rangecast.standalone.run;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.Status;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.standalone.client.GatewayClient;
import org.rangecast.standalone.embedded.AllServices;
import org.rangecast.standalone.embedded.DataFolder;
import org.rangecast.standalone.embedded.Ports;
import org.rangecast.standalone.embedded.Secrets;
import org.rangecast.standalone.run.ProgressLines.Line;
import org.rangecast.standalone.terminal.Terminal;

/** Takes a study to a gateway, follows its run and fetches its files. */
final class StudyRunner {
  private final LocalStudy study;
  private final Path out;
  private final ResultsFolder results;
  private final ProgressDisplay display;

  /** Checks the study and the folder, before anything is started. */
  StudyRunner(LocalStudy study, Path out) {
    study.preflight();
    this.study = study;
    this.out = out;
    results = new ResultsFolder(out);
    display = new ProgressDisplay(System.err, Terminal.columns());
  }

  /**
   * Runs it in this process, and then ends the process. The topics are new each time: a run resumes
   * from the store, so the events of one that was killed would only repeat its work.
   */
  int runEmbedded(Path data) {
    display.show(List.of(new Line("services", Status.RUNNING, "starting")));
    var folder = new DataFolder(data);
    int port = Ports.free();
    String token = Secrets.fresh();
    AllServices services =
        AllServices.start(
            folder,
            folder.temporary().resolve("topics"),
            Ports.free(),
            Map.of(
                "quarkus.http.host", "127.0.0.1",
                "quarkus.http.port", Integer.toString(port),
                "quarkus.http.limits.max-body-size", "1000T",
                "rangecast.access.writer-tokens", token,
                "rangecast.access.requests-per-second", "1000000",
                "rangecast.gateway.resume", "false"));
    return services.exitNow(runOn(new GatewayClient("http://127.0.0.1:" + port, token)));
  }

  int runOn(GatewayClient gateway) {
    RunRecord run = gateway.submit(study);
    while (!run.status().ended()) {
      display.show(ProgressLines.of(run));
      // A large run's record costs more to make, so it is asked for less often.
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(150 + 2L * run.species().size()));
      run = gateway.run(run.id(), false);
    }
    display.show(ProgressLines.of(run));
    RunRecord whole = gateway.run(run.id(), true);
    results.fetch(whole, gateway);
    return Summary.print(whole, out, System.out, System.err);
  }
}
