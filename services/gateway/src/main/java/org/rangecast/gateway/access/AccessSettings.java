package org.rangecast.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** Who may use the gateway, and how much. */
@ConfigMapping(prefix = "rangecast.access")
public interface AccessSettings {
  /** Tokens that may read. */
  Optional<List<String>> readerTokens();

  /** Tokens that may also submit and cancel. */
  Optional<List<String>> writerTokens();

  /** The issuer of an OpenID Connect provider whose signed access tokens are taken too. */
  Optional<String> oidcIssuer();

  /** The URL of that provider's keys: its {@code jwks_uri}. */
  Optional<String> oidcKeysUrl();

  @WithDefault("rangecast")
  String oidcAudience();

  /** The claim that lists rangecast-reader or rangecast-writer; a slash leads into a nested one. */
  @WithDefault("roles")
  String oidcRolesClaim();

  /** The requests that one address may make in a second; ten times as many in a burst. */
  @WithDefault("200")
  int requestsPerSecond();
}
