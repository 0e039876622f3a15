package org.rangecast.runtime.kafka;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.PassingFault;
import org.rangecast.runtime.events.Topics;
import org.rangecast.runtime.loop.Retries;
import org.rangecast.runtime.service.RuntimeSettings;

/** Makes the topics that are missing, and tells whether the broker answers. */
@Singleton
public final class KafkaCluster {
  private static final Logger LOG = Logger.getLogger(KafkaCluster.class);
  private static final int ANSWER_MILLIS = 3000;

  /** Each has one partition, so that one offset says how far a subscriber has read. */
  private static final Set<String> ORDERED = Set.of(Topics.RESULTS, Topics.DEAD_LETTERS);

  private final Provider<Map<String, Object>> connection;
  private final RuntimeSettings settings;
  private @Nullable Admin admin;

  KafkaCluster(
      @Identifier("default-kafka-broker") Provider<Map<String, Object>> connection,
      RuntimeSettings settings) {
    this.connection = connection;
    this.settings = settings;
  }

  /** The settings with which any client reaches the broker. */
  public Map<String, Object> connection() {
    return new HashMap<>(connection.get());
  }

  /** Runs after an embedded broker has started, and before the consumers do. */
  void start(@Observes @Priority(2) StartupEvent event, Retries retries) {
    retries.run(this::makeTopics);
  }

  private void makeTopics() {
    try {
      Set<String> existing = admin().listTopics().names().get();
      List<NewTopic> missing =
          Topics.all().stream()
              .filter(topic -> !existing.contains(topic))
              .map(
                  topic ->
                      new NewTopic(
                          topic,
                          Optional.of(ORDERED.contains(topic) ? 1 : settings.partitions()),
                          Optional.empty()))
              .toList();
      admin().createTopics(missing).all().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof AuthorizationException) {
        LOG.warn("This service may not make topics, so the operator must: " + Topics.all());
      } else {
        // Another service may have made some of them; the next try makes the rest.
        throw new PassingFault("The topics could not be made: " + e.getMessage(), e);
      }
    }
  }

  public boolean reachable() {
    try {
      return !admin()
          .describeCluster(new DescribeClusterOptions().timeoutMs(ANSWER_MILLIS))
          .nodes()
          .get()
          .isEmpty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException e) {
      return false;
    }
  }

  private synchronized Admin admin() {
    if (admin == null) {
      admin = Admin.create(connection());
    }
    return admin;
  }

  @PreDestroy
  synchronized void close() {
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
  }
}
