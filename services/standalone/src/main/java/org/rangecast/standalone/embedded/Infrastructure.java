package org.rangecast.standalone.embedded;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** The embedded broker and store. They start side by side, while Quarkus does. */
public final class Infrastructure implements AutoCloseable {
  private final CompletableFuture<EmbeddedKafka> kafka;
  private final CompletableFuture<EmbeddedS3> s3;
  private final Map<String, String> settings;

  /** Begins to start both. */
  public Infrastructure(Path topics, int kafkaPort, Path objects) {
    int s3Port = Ports.free();
    String secret = Secrets.fresh();
    Executor ownThread = task -> new Thread(task, "rangecast-start").start();
    kafka = CompletableFuture.supplyAsync(() -> new EmbeddedKafka(topics, kafkaPort), ownThread);
    s3 = CompletableFuture.supplyAsync(() -> new EmbeddedS3(objects, s3Port, secret), ownThread);
    settings =
        Map.of(
            "kafka.bootstrap.servers",
            "127.0.0.1:" + kafkaPort,
            "rangecast.s3.endpoint",
            "http://127.0.0.1:" + s3Port,
            "rangecast.s3.access-key",
            EmbeddedS3.ACCESS_KEY,
            "rangecast.s3.secret-key",
            secret);
  }

  /** The settings with which a service reaches them. */
  public Map<String, String> settings() {
    return settings;
  }

  /** Returns when both are ready. */
  public void await() {
    kafka.join();
    s3.join();
  }

  @Override
  public void close() {
    kafka.thenAccept(EmbeddedKafka::close).exceptionally(neverStarted -> null).join();
    s3.thenAccept(EmbeddedS3::close).exceptionally(neverStarted -> null).join();
  }
}
