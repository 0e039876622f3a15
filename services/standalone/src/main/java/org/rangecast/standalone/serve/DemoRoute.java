package org.rangecast.standalone.serve;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.rangecast.gateway.api.Replies;
import org.rangecast.gateway.runs.Submissions;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.runtime.store.SharedArtifacts;
import org.rangecast.standalone.demo.DemoStudy;

/** Starts a run of the synthetic study. */
@Path("/api/v1/demo")
public final class DemoRoute {
  private final Submissions submissions;
  private final SharedArtifacts artifacts;

  DemoRoute(Submissions submissions, SharedArtifacts artifacts) {
    this.submissions = submissions;
    this.artifacts = artifacts;
  }

  @POST
  public Response submit() throws Exception {
    try (var space = artifacts.open()) {
      String text = LocalStudy.read(DemoStudy.write(space.scratch())).text();
      var demo = LocalStudy.of("demo.yaml", text, space.scratch());
      demo.study().allFiles().values().forEach(file -> space.putFile(demo.path(file)));
      return Replies.accepted(submissions.submit(demo.study(), text, false));
    }
  }
}
