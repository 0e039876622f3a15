package org.rangecast.cleaning;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.rangecast.runtime.service.StageLoops;

/** Joins the cleaning stage to Kafka. */
@Singleton
final class CleaningListener {
  private final StageLoops.Listener loop;

  CleaningListener(StageLoops loops) {
    loop = loops.of(new CleaningStage());
  }

  @Incoming("cleaning")
  @Blocking(value = StageLoops.WORKERS, ordered = false)
  CompletionStage<Void> on(Message<byte[]> message) {
    return loop.handle(message);
  }
}
