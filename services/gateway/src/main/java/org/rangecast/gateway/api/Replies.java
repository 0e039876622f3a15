package org.rangecast.gateway.api;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.run.RunRecord;

/** Replies that several routes give. */
public final class Replies {
  private Replies() {}

  /** The reply to a request that started a run. */
  public static Response accepted(RunRecord run) {
    return Response.accepted(StoredJson.bytes(run))
        .type(MediaType.APPLICATION_JSON)
        .header("Location", "/api/v1/runs/" + run.id())
        .build();
  }
}
