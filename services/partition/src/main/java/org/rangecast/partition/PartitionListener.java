package org.rangecast.partition;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.rangecast.runtime.service.StageLoops;

/** Joins the partition stage to Kafka. */
@Singleton
final class PartitionListener {
  private final StageLoops.Listener loop;

  PartitionListener(StageLoops loops) {
    loop = loops.of(new PartitionStage());
  }

  @Incoming("partition")
  @Blocking(value = StageLoops.WORKERS, ordered = false)
  CompletionStage<Void> on(Message<byte[]> message) {
    return loop.handle(message);
  }
}
