package org.rangecast.gateway.access;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;

/**
 * Checks the signed access tokens of an OpenID Connect provider. It may fetch the provider's keys.
 */
final class OidcTokens {
  private static final int CLOCK_SKEW_SECONDS = 30;

  private final JwtConsumer consumer;
  private final List<String> rolesClaim;

  OidcTokens(String issuer, String keysUrl, String audience, String rolesClaim) {
    this.rolesClaim = List.of(rolesClaim.split("/", -1));
    consumer =
        new JwtConsumerBuilder()
            .setVerificationKeyResolver(
                new HttpsJwksVerificationKeyResolver(new HttpsJwks(keysUrl)))
            .setJwsAlgorithmConstraints(
                ConstraintType.PERMIT, "RS256", "RS384", "RS512", "PS256", "ES256", "ES384")
            .setExpectedIssuer(issuer)
            .setExpectedAudience(audience)
            .setRequireExpirationTime()
            .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
            .build();
  }

  Role roleOf(String token) {
    Object claim;
    try {
      claim = consumer.processToClaims(token).getClaimsMap();
    } catch (InvalidJwtException notTheProviders) {
      return Role.NONE;
    }
    for (String step : rolesClaim) {
      claim = claim instanceof Map<?, ?> claims ? claims.get(step) : null;
    }
    Collection<?> roles =
        claim instanceof Collection<?> listed
            ? listed
            : List.of(String.valueOf(claim).split(" ", -1));
    return roles.contains("rangecast-writer")
        ? Role.WRITER
        : roles.contains("rangecast-reader") ? Role.READER : Role.NONE;
  }
}
