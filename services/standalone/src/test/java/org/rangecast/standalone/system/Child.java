package org.rangecast.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A process that a test started, with its output in files. Closing it kills it. */
public final class Child implements AutoCloseable {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("rangecast.root"));

  private final Process process;
  private final Path out;
  private final Path err;

  public Child(List<String> command, Map<String, String> environment) {
    try {
      Path logs = Files.createDirectories(Path.of("target", "process-logs"));
      out = Files.createTempFile(logs, "out", ".txt");
      err = Files.createTempFile(logs, "err", ".txt");
      var builder =
          new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
      // A test reaches a provider only as a stand-in of its own.
      for (String provider :
          List.of(
              "GRSCICOLL",
              "FEEDS_GBIF",
              "FEEDS_INATURALIST",
              "FEEDS_OBIS",
              "FEEDS_IDIGBIO",
              "WORLDCLIM",
              "CHELSA")) {
        builder.environment().put("RANGECAST_" + provider + "_URL", "off");
      }
      builder.environment().put("RANGECAST_BUILD", "off");
      builder.environment().putAll(environment);
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  /** Starts the launcher. */
  public static Child rangecast(Map<String, String> environment, Object... arguments) {
    var command = new ArrayList<>(List.of(ROOT.resolve("rangecast").toString()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return new Child(command, environment);
  }

  /** Runs the launcher to its end. */
  public static Child ran(Object... arguments) {
    Child child = rangecast(Map.of(), arguments);
    child.status();
    return child;
  }

  /** Waits for the exit status. */
  public int status() {
    Await.until("the process to end", Duration.ofMinutes(8), () -> !process.isAlive());
    return process.exitValue();
  }

  public Child succeeded() {
    assertThat(status()).as("exit status, after:%n%s%n%s", out(), err()).isZero();
    return this;
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public String out() {
    return read(out);
  }

  public String err() {
    return read(err);
  }

  /** Sends SIGTERM, and waits. */
  public void stop() {
    process.destroy();
    status();
  }

  /** Sends SIGKILL, and waits. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
