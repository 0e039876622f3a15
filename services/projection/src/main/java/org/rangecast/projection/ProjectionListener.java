package org.rangecast.projection;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.rangecast.runtime.service.StageLoops;

/** Joins the projection stage to Kafka. */
@Singleton
final class ProjectionListener {
  private final StageLoops.Listener loop;

  ProjectionListener(StageLoops loops) {
    loop = loops.of(new ProjectionStage());
  }

  @Incoming("projection")
  @Blocking(value = StageLoops.WORKERS, ordered = false)
  CompletionStage<Void> on(Message<byte[]> message) {
    return loop.handle(message);
  }
}
