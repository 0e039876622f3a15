package org.rangecast.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.rangecast.standalone.client.GatewayClient;
import org.rangecast.standalone.embedded.Ports;

/** {@code rangecast serve} as a process. Closing it kills it. */
public final class Server implements AutoCloseable {
  private final Path data;
  private final Map<String, String> environment;
  private final int port = Ports.free();
  private final int kafkaPort = Ports.free();
  private Child process;

  /** Returns when it is ready. */
  public Server(Path data, Map<String, String> environment) {
    this.data = data;
    this.environment = environment;
    start();
  }

  /** Starts it again after {@link #close}, on the same ports and data. */
  public void start() {
    process =
        Child.rangecast(
            environment, "serve", "--port", port, "--kafka-port", kafkaPort, "--data", data);
    Await.until(
        "the server to start", () -> !process.isAlive() || process.out().contains("Kafka is at"));
    assertThat(process.isAlive()).as(process.err()).isTrue();
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  public Http http() {
    return new Http(url());
  }

  public GatewayClient client() {
    return new GatewayClient(url(), environment.get("RANGECAST_ACCESS_WRITER_TOKENS"));
  }

  /** The broker's address. */
  public String kafka() {
    return "127.0.0.1:" + kafkaPort;
  }

  @Override
  public void close() {
    process.kill();
  }
}
