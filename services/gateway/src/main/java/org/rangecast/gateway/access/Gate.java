package org.rangecast.gateway.access;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.rangecast.gateway.api.ProblemDocument;
import org.rangecast.model.artifact.Json;

/** Applies the limits and the access rules to every request, before its body is read. */
@Singleton
final class Gate {
  private final AccessRules rules;
  private final RateLimit rate;
  private final long largestBody;

  Gate(
      AccessSettings settings,
      @ConfigProperty(name = "quarkus.http.host") String address,
      @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody) {
    rules =
        new AccessRules(
            address,
            settings.readerTokens().orElse(List.of()),
            settings.writerTokens().orElse(List.of()),
            oidc(settings));
    rate = new RateLimit(settings.requestsPerSecond());
    this.largestBody = largestBody.asLongValue();
  }

  private static @Nullable OidcTokens oidc(AccessSettings settings) {
    if (settings.oidcIssuer().isPresent() != settings.oidcKeysUrl().isPresent()) {
      throw new IllegalArgumentException(
          "Set both RANGECAST_ACCESS_OIDC_ISSUER and RANGECAST_ACCESS_OIDC_KEYS_URL.");
    }
    return settings
        .oidcIssuer()
        .map(
            issuer ->
                new OidcTokens(
                    issuer,
                    settings.oidcKeysUrl().orElseThrow(),
                    settings.oidcAudience(),
                    settings.oidcRolesClaim()))
        .orElse(null);
  }

  void install(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).handler(this::check);
  }

  private void check(RoutingContext context) {
    HttpServerRequest request = context.request();
    context
        .response()
        .putHeader("X-Content-Type-Options", "nosniff")
        .putHeader("X-Frame-Options", "SAMEORIGIN");
    if (rules.mayBlock()) {
      request.pause();
      context
          .vertx()
          .executeBlocking(() -> refusal(context), false)
          .onSuccess(refusal -> answer(context, refusal))
          .onFailure(context::fail);
    } else {
      answer(context, refusal(context));
    }
  }

  private Optional<ProblemDocument> refusal(RoutingContext context) {
    HttpServerRequest request = context.request();
    return overLimit(request)
        .or(
            () ->
                rules.refusal(
                    request.method().name(),
                    context.normalizedPath(),
                    name -> header(request, name)));
  }

  private static void answer(RoutingContext context, Optional<ProblemDocument> refusal) {
    if (refusal.isEmpty()) {
      context.next();
      return;
    }
    ProblemDocument problem = refusal.get();
    var response =
        context
            .response()
            .setStatusCode(problem.status())
            .putHeader("Content-Type", ProblemDocument.MEDIA_TYPE);
    if (problem.status() == 401) {
      response.putHeader("WWW-Authenticate", "Basic realm=\"Rangecast\", Bearer");
    } else if (problem.status() == 429) {
      response.putHeader("Retry-After", "1");
    }
    response.end(Buffer.buffer(Json.bytes(problem)));
  }

  private Optional<ProblemDocument> overLimit(HttpServerRequest request) {
    if (!rate.admits(request.remoteAddress().hostAddress(), System.nanoTime())) {
      return Optional.of(ProblemDocument.of(429, "Too many requests. Wait a second."));
    }
    String length = request.getHeader("Content-Length");
    if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > largestBody) {
      return Optional.of(
          ProblemDocument.of(
              413,
              "A request may have at most %,d bytes. Crop the layers, or ask the operator to raise the limit."
                  .formatted(largestBody)));
    }
    return Optional.empty();
  }

  /** HTTP/2 has no Host header, but an authority. */
  private static @Nullable String header(HttpServerRequest request, String name) {
    String value = request.getHeader(name);
    return value == null && name.equals("Host") && request.authority() != null
        ? request.authority().toString()
        : value;
  }
}
