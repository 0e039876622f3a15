package org.rangecast.standalone.system;

import java.nio.file.Path;
import org.testcontainers.DockerClientFactory;

/** The broker and the store under a deployment of separate processes. */
interface Backing extends AutoCloseable {
  /**
   * Containers where Docker answers, unless RANGECAST_CONTAINERS is off; else the embedded ones.
   */
  static Backing start(Path folder) {
    boolean containers =
        !"off".equals(System.getenv("RANGECAST_CONTAINERS"))
            && DockerClientFactory.instance().isDockerAvailable();
    return containers ? new ContainerBacking() : new EmbeddedBacking(folder);
  }

  String kafka();

  String storeUrl();

  /** The same secret serves every backing. */
  String SECRET = "a-secret-for-tests";

  void restartBroker();

  /** Takes the store away while the action runs. */
  void withoutStore(Runnable action);

  @Override
  void close();
}
