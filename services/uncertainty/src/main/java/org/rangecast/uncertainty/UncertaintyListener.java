package org.rangecast.uncertainty;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.rangecast.runtime.service.StageLoops;

/** Joins the uncertainty stage to Kafka. */
@Singleton
final class UncertaintyListener {
  private final StageLoops.Listener loop;

  UncertaintyListener(StageLoops loops) {
    loop = loops.of(new UncertaintyStage());
  }

  @Incoming("uncertainty")
  @Blocking(value = StageLoops.WORKERS, ordered = false)
  CompletionStage<Void> on(Message<byte[]> message) {
    return loop.handle(message);
  }
}
