package org.rangecast.standalone.system;

import java.nio.file.Path;
import org.rangecast.standalone.embedded.EmbeddedKafka;
import org.rangecast.standalone.embedded.EmbeddedS3;
import org.rangecast.standalone.embedded.Ports;

/** The embedded broker and store, in the test's own JVM. */
final class EmbeddedBacking implements Backing {
  private final Path folder;
  private final int kafkaPort = Ports.free();
  private final int storePort = Ports.free();
  private EmbeddedKafka broker;
  private EmbeddedS3 store;

  EmbeddedBacking(Path folder) {
    this.folder = folder;
    startBroker();
    startStore();
  }

  private void startBroker() {
    broker = new EmbeddedKafka(folder.resolve("topics"), kafkaPort);
  }

  private void startStore() {
    store = new EmbeddedS3(folder.resolve("objects"), storePort, SECRET);
  }

  @Override
  public String kafka() {
    return "127.0.0.1:" + kafkaPort;
  }

  @Override
  public String storeUrl() {
    return "http://127.0.0.1:" + storePort;
  }

  @Override
  public void restartBroker() {
    broker.close();
    startBroker();
  }

  @Override
  public void withoutStore(Runnable action) {
    store.close();
    try {
      action.run();
    } finally {
      startStore();
    }
  }

  @Override
  public void close() {
    broker.close();
    store.close();
  }
}
