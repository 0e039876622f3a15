package org.rangecast.ingest.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.event.DatasetVersioned;
import org.rangecast.model.event.StudyOpened;
import org.rangecast.model.feed.Batches;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.HeldRecord;
import org.rangecast.model.feed.StudyState;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.run.RunIds;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.live.RecordEvents;
import org.rangecast.runtime.live.StudyStore;
import org.rangecast.runtime.local.FolderStore;
import org.rangecast.runtime.store.SharedArtifacts;

/** Live studies over a folder store, on a clock that the test turns. */
final class KeeperTest {
  private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");
  private static final String FILE = "occurrences: [{file: a.csv}]";
  private static final String POLLED =
      "occurrences: [{file: a.csv}, {obis: {species: A b, every: 1h}}]";

  private final List<Event> sent = new CopyOnWriteArrayList<>();
  private final Publisher publisher =
      new Publisher() {
        @Override
        public void publish(List<Event> events) {
          sent.addAll(events);
        }

        @Override
        public void offer(Event event) {}
      };
  private final CompletableFuture<Void> providerAnswers = new CompletableFuture<>();
  @TempDir Path folder;
  private Keeping around;
  private Keeper keeper;
  private Study study;
  private long offset;

  @BeforeEach
  void prepare() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "species,x,y\nA b,1,2\n");
    var artifacts = new SharedArtifacts(new FolderStore(folder.resolve("store")), folder);
    var polls = new Polls(provider -> harvest -> providerAnswers.join(), artifacts);
    around =
        new Keeping(
            artifacts,
            new StudyStore(artifacts.store()),
            publisher,
            polls,
            true,
            Duration.ZERO,
            Duration.ofSeconds(30));
    keeper = new Keeper(around);
  }

  @AfterEach
  void stop() {
    providerAnswers.complete(null);
    around.polls().close();
  }

  @Test
  void aBurstBecomesOneVersionAfterFiveQuietSeconds() {
    open(FILE, 0);
    post(0, "id,x,y\na,1,1");
    post(3, "id,x,y\nb,2,2");
    advance(7);
    assertThat(announced()).isEmpty();
    advance(8);
    assertThat(announced()).containsExactly(1);
    assertThat(state().dataset().change()).isEqualTo(new Dataset.Change(2, 0, 0));
  }

  @Test
  void aSteadyTrickleStillGetsAVersionEachMinute() {
    open(FILE, 0);
    IntStream.rangeClosed(0, 31).forEach(i -> post(4 * i, "x,y\n1," + i));
    assertThat(announced()).containsExactly(1, 2);
  }

  @Test
  void theSameRecordsInAnotherFormMakeNoVersion() {
    open(FILE, 0);
    post(0, "id;species;lon;lat\na;A b;1,50;2\n;A b;3;4,0");
    advance(10);
    post(
        20,
        "[{\"id\": \"a\", \"species\": \"A b\", \"longitude\": 1.5, \"latitude\": 2}, {\"decimalLatitude\": 4, \"decimalLongitude\": 3, \"scientificName\": \"A b\"}]");
    advance(30);
    assertThat(announced()).containsExactly(1);
  }

  @Test
  void anotherWorkerGoesOnFromTheStoreAndIgnoresRepeats() {
    open(FILE, 0);
    Event first = post(0, "id,x,y\na,1,1");
    post(1, "id,x,y\na,9,9");

    keeper = new Keeper(around);
    keeper.assume(Set.of(0), START.plusSeconds(2));
    keeper.take(first, 0, new StudyState.Position(offset - 1, offset - 1), START.plusSeconds(2));
    advance(10);

    assertThat(held()).extracting(held -> held.record().field(Term.X)).containsExactly("9");
  }

  @Test
  void aWorkerThatHasLostItsPartitionWritesNothing() {
    open(FILE, 0);
    post(0, "x,y\n1,1");
    StudyState before = state();
    assertThatThrownBy(
            () ->
                keeper.advance(
                    START.plusSeconds(10),
                    () -> {
                      throw new IllegalStateException("fenced");
                    }))
        .hasMessage("fenced");
    assertThat(state()).isEqualTo(before);
    assertThat(around.studies().versions("study")).isEmpty();
  }

  @Test
  void aSlowProviderDelaysOnlyItsOwnFeedAndIsSeenToPoll() {
    open(POLLED, null);
    advance(29);
    assertThat(announced()).isEmpty();
    advance(30);
    post(31, "x,y\n1,1");
    advance(36);
    assertThat(announced()).containsExactly(0, 1);
    assertThat(state().feeds().get(0).polling()).isNotNull();
  }

  @Test
  void aStudySubmittedAgainKeepsItsRecordsAndCatchesUp() {
    open(FILE, 0);
    post(0, "x,y\n1,1");
    advance(5);
    String base = open(FILE + "\nseed: 2", 0);
    assertThat(announced()).containsExactly(1, 1);
    assertThat(state().run()).isGreaterThan(base);
  }

  private String open(String yaml, Integer version) {
    study = LocalStudy.of("study.yaml", yaml, folder).study();
    String run = RunIds.of(START.plusMillis(++offset), null, 0);
    try (var space = around.artifacts().open()) {
      keeper.take(
          RecordEvents.of("study", new StudyOpened(run, space.putJson(study), version)),
          0,
          new StudyState.Position(offset, offset),
          START);
    }
    advance(0);
    return run;
  }

  private Event post(int second, String body) {
    RecordEvents.send(
        "study",
        Batches.read(body.getBytes(StandardCharsets.UTF_8), study, () -> folder),
        around.artifacts().store(),
        publisher);
    Event event = sent.remove(sent.size() - 1);
    offset++;
    keeper.take(event, 0, new StudyState.Position(offset, offset), START.plusSeconds(second));
    advance(second);
    return event;
  }

  private void advance(int second) {
    keeper.advance(START.plusSeconds(second), () -> {});
  }

  private StudyState state() {
    return around.studies().state("study").orElseThrow();
  }

  private List<HeldRecord> held() {
    var held = new ArrayList<HeldRecord>();
    try (var space = around.artifacts().open()) {
      state().dataset().forEach(space, held::add);
    }
    return held;
  }

  private List<Integer> announced() {
    return sent.stream()
        .map(event -> event.runData().fact(DatasetVersioned.class).version())
        .toList();
  }
}
