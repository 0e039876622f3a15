package org.rangecast.gateway.api;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.rangecast.gateway.runs.NotFound;
import org.rangecast.model.fault.InputFault;
import org.rangecast.runtime.loop.Retries;

/** Turns every failure of a route into a problem document. */
public final class Problems {
  private static final Logger LOG = Logger.getLogger(Problems.class);

  @ServerExceptionMapper
  public Response reply(Exception failure) {
    return describe(failure).reply();
  }

  private static ProblemDocument describe(Exception failure) {
    if (Retries.isPassing(failure)) {
      LOG.warn(failure.getMessage());
      return ProblemDocument.of(
          503, "The broker or the object store does not answer. Try again shortly.");
    } else if (failure instanceof InputFault fault) {
      return ProblemDocument.of(fault);
    } else if (failure instanceof NotFound) {
      return ProblemDocument.of(404, String.valueOf(failure.getMessage()));
    } else if (failure instanceof WebApplicationException refusal) {
      return ProblemDocument.of(
          refusal.getResponse().getStatus(),
          "No route takes this path, method and kind of content. The OpenAPI description lists those that exist.");
    }
    LOG.error("A request failed", failure);
    return ProblemDocument.of(500, "The server failed. Its log has the cause.");
  }
}
