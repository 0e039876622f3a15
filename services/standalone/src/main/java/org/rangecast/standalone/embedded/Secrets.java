package org.rangecast.standalone.embedded;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes the secrets that keep other users of a machine out of a process's own servers. */
public final class Secrets {
  private Secrets() {}

  public static String fresh() {
    byte[] bytes = new byte[20];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
