package org.rangecast.gateway.api;

import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.fault.Problem;

/**
 * An error as RFC 9457 has it.
 *
 * @param pointer the JSON pointer of the study's setting that is at fault
 */
public record ProblemDocument(
    String type,
    String title,
    int status,
    String detail,
    @Nullable String file,
    @Nullable String place,
    @Nullable String pointer,
    @Nullable String cause,
    @Nullable String remedy) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static ProblemDocument of(int status, String detail) {
    return new ProblemDocument(
        "about:blank",
        HttpResponseStatus.valueOf(status).reasonPhrase(),
        status,
        detail,
        null,
        null,
        null,
        null,
        null);
  }

  static ProblemDocument of(InputFault fault) {
    Problem problem = fault.problem();
    return new ProblemDocument(
        "urn:rangecast:problem:input",
        "The study or its data has a fault",
        400,
        problem.message(),
        problem.file(),
        problem.place(),
        fault.pointer(),
        problem.cause(),
        problem.remedy());
  }

  Response reply() {
    return Response.status(status).type(MEDIA_TYPE).entity(Json.bytes(this)).build();
  }
}
