package org.rangecast.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.rangecast.model.event.StageName;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.Status;
import org.rangecast.runtime.events.Topics;

/** Disturbs one run of a deployment, at moments that a seed chooses. */
final class Faults {
  private final Deployment deployment;
  private final String run;
  private final Random random;

  Faults(Deployment deployment, String run, long seed) {
    this.deployment = deployment;
    this.run = run;
    random = new Random(seed);
  }

  /** Kills this many services as their stages begin, and adds every other kind of fault once. */
  void inflict(int kills) {
    var services = new ArrayList<>(Deployment.SERVICES);
    Collections.shuffle(services, random);
    List<String> doomed = services.subList(0, kills);
    List<Runnable> others =
        new ArrayList<>(
            List.of(
                deployment.backing()::restartBroker,
                this::hideStore,
                this::repeatEvents,
                this::sendMalformed));
    if (doomed.contains("gateway")) {
      others.add(() -> restart("gateway"));
    }
    List<StageName> stages = List.of(StageName.values());
    List<StageName> moments =
        random.ints(others.size(), 0, stages.size()).mapToObj(stages::get).toList();
    for (StageName stage : StageName.values()) {
      Await.until(
          stage.label() + " to begin", () -> hasBegun(deployment.gateway().run(run, false), stage));
      if (doomed.contains(stage.label())) {
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(random.nextInt(200)));
        restart(stage.label());
      }
      for (int i = 0; i < moments.size(); i++) {
        if (moments.get(i) == stage) {
          others.get(i).run();
        }
      }
    }
  }

  private static boolean hasBegun(RunRecord record, StageName stage) {
    return record.status().ended()
        || (stage == StageName.INGEST
            ? record.status() != Status.WAITING
            : record.species().stream()
                .anyMatch(
                    one ->
                        one.stages().containsKey(stage)
                            && one.stages().get(stage).status() != Status.WAITING));
  }

  private void restart(String service) {
    deployment.process(service).kill();
    deployment.start(service);
  }

  private void hideStore() {
    deployment
        .backing()
        .withoutStore(
            () ->
                Await.until(
                    "readiness to show it",
                    () -> !deployment.http("gateway").isReady() && pause()));
  }

  private boolean pause() {
    Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(1000 + random.nextInt(1000)));
    return true;
  }

  private void repeatEvents() {
    var broker = new Broker(deployment.backing().kafka());
    var repeats = new ArrayList<ProducerRecord<String, byte[]>>();
    broker.records().stream()
        .filter(record -> String.valueOf(record.key()).startsWith(run))
        .forEach(record -> repeats.add(Broker.like(record, record.value())));
    Collections.shuffle(repeats, random);
    broker.send(repeats);
  }

  private void sendMalformed() {
    var records = new ArrayList<ProducerRecord<String, byte[]>>();
    for (String topic : Topics.all()) {
      byte[] noise = new byte[random.nextInt(64)];
      random.nextBytes(noise);
      records.add(new ProducerRecord<>(topic, null, noise));
      records.add(new ProducerRecord<>(topic, "no data", null));
      records.add(new ProducerRecord<>(topic, "cut off", "{\"run\":".getBytes(UTF_8)));
    }
    new Broker(deployment.backing().kafka()).send(records);
  }
}
