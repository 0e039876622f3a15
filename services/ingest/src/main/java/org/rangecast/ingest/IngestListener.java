package org.rangecast.ingest;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.rangecast.runtime.service.StageLoops;

/** Joins the ingest stage to Kafka. */
@Singleton
final class IngestListener {
  private final StageLoops.Listener loop;

  IngestListener(StageLoops loops) {
    loop = loops.of(new IngestStage());
  }

  @Incoming("ingest")
  @Blocking(value = StageLoops.WORKERS, ordered = false)
  CompletionStage<Void> on(Message<byte[]> message) {
    return loop.handle(message);
  }
}
