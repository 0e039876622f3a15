package org.rangecast.standalone.embedded;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Holds messaging back until the broker and store are up, and stops them after it has closed. */
@Singleton
final class InfrastructureLifecycle {
  void start(@Observes @Priority(1) StartupEvent event) {
    AllServices.running().infrastructure().await();
  }

  @PreDestroy
  void stop() {
    AllServices.running().release();
  }
}
