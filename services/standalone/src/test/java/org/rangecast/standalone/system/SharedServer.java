package org.rangecast.standalone.system;

import java.nio.file.Path;
import java.util.Map;
import org.rangecast.runtime.store.Folders;

/** One server for all the tests that do not disturb it. It is killed when their JVM ends. */
public final class SharedServer {
  private static Server server;

  private SharedServer() {}

  public static synchronized Server get() {
    if (server == null) {
      Path data = Path.of("target", "shared-server").toAbsolutePath();
      Folders.remove(data);
      server = new Server(data, Map.of());
    }
    return server;
  }
}
