package org.rangecast.runtime.service;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.rangecast.runtime.kafka.KafkaCluster;
import org.rangecast.runtime.s3.S3Store;

/** A service is ready when both the broker and the store answer. */
@Readiness
@Singleton
final class Reachability implements HealthCheck {
  private final KafkaCluster cluster;
  private final S3Store store;

  Reachability(KafkaCluster cluster, S3Store store) {
    this.cluster = cluster;
    this.store = store;
  }

  @Override
  public HealthCheckResponse call() {
    boolean kafka = cluster.reachable();
    boolean s3 = store.reachable();
    return HealthCheckResponse.named("Kafka and the object store")
        .withData("kafka", kafka)
        .withData("store", s3)
        .status(kafka && s3)
        .build();
  }
}
