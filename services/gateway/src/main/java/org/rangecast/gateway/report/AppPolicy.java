package org.rangecast.gateway.report;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Lets the web app run only the gateway's own scripts, and reach no other server. */
@Singleton
final class AppPolicy {
  /** The chart library styles its SVG by attributes, and maps are drawn into data URLs. */
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline';"
          + " object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

  void install(@Observes Router router) {
    router
        .routeWithRegex("/(index\\.html|app/.*)?")
        .order(Integer.MIN_VALUE + 1)
        .handler(
            context -> {
              // The files' names carry no version, so a browser must ask whether they have changed.
              context.addHeadersEndHandler(
                  end ->
                      context
                          .response()
                          .putHeader("Content-Security-Policy", POLICY)
                          .putHeader("Cache-Control", "no-cache"));
              context.next();
            });
  }
}
