package org.rangecast.calibration;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.rangecast.runtime.service.StageLoops;

/** Joins the calibration stage to Kafka. */
@Singleton
final class CalibrationListener {
  private final StageLoops.Listener loop;

  CalibrationListener(StageLoops loops) {
    loop = loops.of(new CalibrationStage());
  }

  @Incoming("calibration")
  @Blocking(value = StageLoops.WORKERS, ordered = false)
  CompletionStage<Void> on(Message<byte[]> message) {
    return loop.handle(message);
  }
}
