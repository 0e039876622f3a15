package org.rangecast.standalone.serve;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.rangecast.gateway.access.AccessRules;
import org.rangecast.model.event.StageName;
import org.rangecast.model.fault.InputFault;
import org.rangecast.standalone.embedded.AllServices;
import org.rangecast.standalone.embedded.DataFolder;
import org.rangecast.standalone.embedded.Ports;
import org.rangecast.standalone.terminal.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs every service until it is stopped. */
@Command(
    name = "serve",
    description = "Serve the web app and the API from one process. Studies and results persist.")
public final class ServeCommand implements Callable<Integer> {

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on (default: ${DEFAULT-VALUE}). Any but loopback needs a token in RANGECAST_ACCESS_WRITER_TOKENS.")
  private String host = "127.0.0.1";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where studies and results are kept (default: ~/.rangecast).")
  private Path data = Path.of(System.getProperty("user.home"), ".rangecast");

  @Option(
      names = "--kafka-port",
      paramLabel = "N",
      description =
          "The loopback port of the embedded broker, for your own consumers (default: a free one).")
  private int kafkaPort;

  @Override
  public Integer call() {
    try {
      if (System.getenv("RANGECAST_ACCESS_OIDC_ISSUER") == null) {
        var unused = new AccessRules(host, tokens("READER"), tokens("WRITER"));
      }
    } catch (IllegalArgumentException e) {
      throw new InputFault("The server would not be safe.", String.valueOf(e.getMessage()));
    }
    int httpPort = free("--port", host, port);
    int brokerPort = free("--kafka-port", "127.0.0.1", kafkaPort);
    var folder = new DataFolder(data);
    Path topics = folder.lastingTopics();
    var settings =
        new HashMap<>(
            Map.of("quarkus.http.host", host, "quarkus.http.port", Integer.toString(httpPort)));
    // With a lasting identity, a consumer gets its partitions back at once after a kill.
    for (StageName stage : StageName.values()) {
      settings.put(
          "mp.messaging.incoming." + stage.label() + ".group.instance.id",
          "standalone-" + stage.label());
    }
    settings.put("rangecast.feeds.instance", "standalone-feeds");
    System.err.println("Starting…");
    AllServices services = AllServices.start(folder, topics, brokerPort, settings);
    System.out.println(
        "Rangecast is at http://"
            + (host.contains(":") ? "[" + host + "]" : host)
            + ":"
            + httpPort
            + "/");
    System.out.println("Kafka is at 127.0.0.1:" + brokerPort);
    System.err.println("The log is " + folder.log() + ". Press Ctrl+C to stop.");
    services.awaitStop();
    return ExitStatus.DONE;
  }

  private static List<String> tokens(String role) {
    String listed = System.getenv().getOrDefault("RANGECAST_ACCESS_" + role + "_TOKENS", "");
    return listed.isEmpty() ? List.of() : List.of(listed.split(",", -1));
  }

  /** The port, once it is seen to be free; any free one for 0. */
  private static int free(String option, String address, int wanted) {
    try (var socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(address, wanted == 0 ? Ports.free() : wanted));
      return socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new InputFault(
          "Port %d on %s cannot be used: %s.".formatted(wanted, address, e.getMessage()),
          "Choose another with " + option + ".");
    }
  }
}
