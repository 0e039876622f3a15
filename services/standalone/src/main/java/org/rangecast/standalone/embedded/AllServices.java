package org.rangecast.standalone.embedded;

import com.google.common.base.Throwables;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Logger;
import org.apache.kafka.common.utils.Exit;
import org.jspecify.annotations.Nullable;
import org.rangecast.standalone.terminal.Failure;

/** Every service in this JVM, over an embedded broker and store. A JVM can start them once. */
public final class AllServices {
  /** What Quarkus runs once it is up. */
  public static final class Application implements QuarkusApplication {
    @Override
    public int run(String... arguments) {
      running().started.complete(null);
      Quarkus.waitForExit();
      return 0;
    }
  }

  private static volatile @Nullable AllServices running;

  private final DataFolder data;
  private final Infrastructure infrastructure;
  private final CompletableFuture<Void> started = new CompletableFuture<>();
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();

  private AllServices(DataFolder data, Infrastructure infrastructure) {
    this.data = data;
    this.infrastructure = infrastructure;
  }

  /**
   * Returns when the gateway answers. The services stop when the JVM exits.
   *
   * @param topics the folder of the broker's topics
   * @param settings Quarkus settings, which come before all others
   */
  public static AllServices start(
      DataFolder data, Path topics, int kafkaPort, Map<String, String> settings) {
    // Two threads that are the first to log can deadlock in the log manager's set-up.
    Logger.getLogger("").getLevel();
    var services = new AllServices(data, new Infrastructure(topics, kafkaPort, data.objects()));
    running = services;
    services.infrastructure.settings().forEach(AllServices::set);
    settings.forEach(AllServices::set);
    set("rangecast.runtime.temporary", data.temporary().toString());
    set("quarkus.log.file.path", data.log().toString());
    System.setProperty(
        "rangecast.processors", Integer.toString(Runtime.getRuntime().availableProcessors()));
    new Thread(services::runQuarkus, "rangecast-services").start();
    try {
      services.started.join();
    } catch (CompletionException e) {
      throw new Failure(
          "Rangecast could not start: "
              + Throwables.getRootCause(e).getMessage()
              + ". The log is "
              + data.log(),
          e);
    }
    return services;
  }

  /** A dollar sign in a folder's name must not be read as an expression. */
  private static void set(String key, String value) {
    System.setProperty(key, value.replace("${", "\\${"));
  }

  private void runQuarkus() {
    try {
      Quarkus.run(
          Application.class,
          (status, fault) ->
              started.completeExceptionally(
                  fault == null ? new IllegalStateException("It was stopped") : fault));
    } finally {
      stopped.complete(null);
    }
  }

  /** Returns when a signal has stopped the services. */
  public void awaitStop() {
    stopped.join();
  }

  /**
   * Ends the process at once. For a process whose topics are thrown away, an orderly stop would
   * only cost seconds; objects are written whole or not at all.
   */
  public int exitNow(int status) {
    System.out.flush();
    System.err.flush();
    // The broker would halt with a status of its own on seeing its folder go.
    Exit.setHaltProcedure((code, message) -> {});
    data.close();
    Runtime.getRuntime().halt(status);
    return status;
  }

  static AllServices running() {
    return Objects.requireNonNull(running, "Start the services with the rangecast command");
  }

  Infrastructure infrastructure() {
    return infrastructure;
  }

  void release() {
    infrastructure.close();
    data.close();
  }
}
