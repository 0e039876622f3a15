package org.rangecast.standalone.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.Set;
import org.rangecast.standalone.terminal.Failure;

/**
 * Finds loopback ports for servers that will bind them a few seconds later. They lie below the
 * range that systems give to outgoing connections, one of which could take the port meanwhile.
 */
public final class Ports {
  private static final int FIRST = 12_000;
  private static final int END = 32_768;
  private static final int TRIES = 200;
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final Set<Integer> given = new HashSet<>();

  private Ports() {}

  /** A port that is free now, and that this process has not been given before. */
  public static synchronized int free() {
    IOException last = null;
    for (int port : RANDOM.ints(TRIES, FIRST, END).toArray()) {
      if (given.add(port)) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
          return socket.getLocalPort();
        } catch (IOException taken) {
          last = taken;
        }
      }
    }
    throw new Failure("No loopback port could be opened. Allow Java to listen on 127.0.0.1.", last);
  }
}
