package org.rangecast.gateway.access;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.gateway.api.ProblemDocument;

/**
 * Decides whether a request is let in. Without tokens the server is for the user of this machine
 * alone: it must listen on loopback, and refuses a Host header that a rebound name would give.
 * Another site's page is refused either way.
 */
public final class AccessRules {
  /** The least length of a token. */
  public static final int SHORTEST_TOKEN = 16;

  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  private final List<String> readers;
  private final List<String> writers;
  private final @Nullable OidcTokens oidc;

  /**
   * The rules of a server that listens on this address.
   *
   * @throws IllegalArgumentException if it would be open to others
   */
  public AccessRules(String address, List<String> readers, List<String> writers) {
    this(address, readers, writers, null);
  }

  AccessRules(
      String address, List<String> readers, List<String> writers, @Nullable OidcTokens oidc) {
    this.oidc = oidc;
    this.readers = readers;
    this.writers = writers;
    if (isOpen() && !isLoopback(address)) {
      throw new IllegalArgumentException(
          "A server on "
              + address
              + " needs a token. Set RANGECAST_ACCESS_WRITER_TOKENS, or listen on 127.0.0.1.");
    }
    if (Stream.concat(readers.stream(), writers.stream())
        .anyMatch(token -> token.length() < SHORTEST_TOKEN)) {
      throw new IllegalArgumentException(
          "A token needs at least "
              + SHORTEST_TOKEN
              + " characters. Make one with: openssl rand -hex 24");
    }
  }

  /** Why the request is refused, if it is. */
  Optional<ProblemDocument> refusal(
      String method, String path, Function<String, @Nullable String> header) {
    if (path.equals("/q/health") || path.startsWith("/q/health/")) {
      return Optional.empty();
    }
    String host = String.valueOf(header.apply("Host")).toLowerCase(Locale.ROOT);
    if (isOpen() && !host.matches("(localhost|127(\\.\\d{1,3}){3}|\\[::1\\])(:\\d+)?")) {
      return refuse(
          403, "This server answers only to localhost. Use http://127.0.0.1 and its port.");
    }
    if (isFromAnotherSite(method, host, header)) {
      return refuse(403, "Pages of other sites may not use this server.");
    }
    if (isOpen()) {
      return Optional.empty();
    }
    Role role = roleOf(tokenOf(header.apply("Authorization")));
    if (role == Role.WRITER) {
      return Optional.empty();
    }
    if (role == Role.NONE) {
      return refuse(
          401, "Send a token as 'Authorization: Bearer TOKEN', or as the password in a browser.");
    }
    return READING.contains(method)
        ? Optional.empty()
        : refuse(403, "This token may only read. Ask the operator for a writer's.");
  }

  /** Whether {@link #refusal} may wait for the network. */
  boolean mayBlock() {
    return oidc != null;
  }

  private Role roleOf(String token) {
    if (isAmong(token, writers)) {
      return Role.WRITER;
    }
    if (isAmong(token, readers)) {
      return Role.READER;
    }
    return oidc == null || token.isEmpty() ? Role.NONE : oidc.roleOf(token);
  }

  /** A link from elsewhere may be followed, as its page learns nothing from that. */
  private static boolean isFromAnotherSite(
      String method, String host, Function<String, @Nullable String> header) {
    String site = header.apply("Sec-Fetch-Site");
    if (site != null && !site.equals("same-origin") && !site.equals("none")) {
      return !(method.equals("GET") && "document".equals(header.apply("Sec-Fetch-Dest")));
    }
    String origin = header.apply("Origin");
    return site == null
        && origin != null
        && !origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", "").equals(host);
  }

  private static String tokenOf(@Nullable String authorization) {
    String[] words = authorization == null ? new String[0] : authorization.strip().split(" +", 2);
    if (words.length < 2) {
      return "";
    }
    if (!words[0].equalsIgnoreCase("Basic")) {
      return words[0].equalsIgnoreCase("Bearer") ? words[1] : "";
    }
    try {
      String pair = new String(Base64.getDecoder().decode(words[1]), StandardCharsets.UTF_8);
      return pair.substring(pair.indexOf(':') + 1);
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  private static boolean isAmong(String token, List<String> known) {
    byte[] given = token.getBytes(StandardCharsets.UTF_8);
    return known.stream()
        .anyMatch(one -> MessageDigest.isEqual(given, one.getBytes(StandardCharsets.UTF_8)));
  }

  private boolean isOpen() {
    return readers.isEmpty() && writers.isEmpty() && oidc == null;
  }

  private static boolean isLoopback(String address) {
    try {
      return Stream.of(InetAddress.getAllByName(address)).allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      return false;
    }
  }

  private static Optional<ProblemDocument> refuse(int status, String detail) {
    return Optional.of(ProblemDocument.of(status, detail));
  }
}
