package org.rangecast.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jose4j.jwk.EcJwkGenerator;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.keys.EllipticCurves;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.Test;

class OidcTokensTest {
  private static String token(PublicJsonWebKey key, String role, Consumer<JwtClaims> change)
      throws JoseException {
    var claims = new JwtClaims();
    claims.setIssuer("issuer");
    claims.setAudience("rangecast");
    claims.setExpirationTimeMinutesInTheFuture(60);
    claims.setClaim("realm_access", Map.of("roles", List.of(role)));
    change.accept(claims);
    var signed = new JsonWebSignature();
    signed.setPayload(claims.toJson());
    signed.setAlgorithmHeaderValue("ES256");
    signed.setKey(key.getPrivateKey());
    return signed.getCompactSerialization();
  }

  @Test
  void aRoleCountsOnlyInAFreshTokenThatTheProviderSignedForUs() throws Exception {
    var key = EcJwkGenerator.generateJwk(EllipticCurves.P256);
    var provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    provider.createContext(
        "/keys",
        exchange -> {
          byte[] keys = new JsonWebKeySet(key).toJson().getBytes(UTF_8);
          exchange.sendResponseHeaders(200, keys.length);
          exchange.getResponseBody().write(keys);
          exchange.close();
        });
    provider.start();
    try {
      var tokens =
          new OidcTokens(
              "issuer",
              "http://127.0.0.1:" + provider.getAddress().getPort() + "/keys",
              "rangecast",
              "realm_access/roles");
      assertThat(tokens.roleOf(token(key, "rangecast-writer", claims -> {})))
          .isEqualTo(Role.WRITER);
      assertThat(tokens.roleOf(token(key, "rangecast-reader", claims -> {})))
          .isEqualTo(Role.READER);
      assertThat(
              List.of(
                  token(key, "other", claims -> {}),
                  token(key, "rangecast-writer", claims -> claims.setIssuer("other")),
                  token(key, "rangecast-writer", claims -> claims.setAudience("other")),
                  token(
                      key,
                      "rangecast-writer",
                      claims -> claims.setExpirationTimeMinutesInTheFuture(-5)),
                  token(
                      EcJwkGenerator.generateJwk(EllipticCurves.P256),
                      "rangecast-writer",
                      claims -> {}),
                  "not a token"))
          .allMatch(token -> tokens.roleOf(token) == Role.NONE);
    } finally {
      provider.stop(0);
    }
  }
}
