package org.rangecast.ingest.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.ingest.IngestStage;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.OccurrencesIngested;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.Batches;
import org.rangecast.model.feed.Dataset;
import org.rangecast.model.feed.Delivery;
import org.rangecast.model.feed.FedRecord;
import org.rangecast.model.feed.Feed;
import org.rangecast.model.feed.FeedStatus;
import org.rangecast.model.feed.HeldRecord;
import org.rangecast.model.feed.RecordLines;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordReader;
import org.rangecast.model.occurrence.SpeciesRecords;
import org.rangecast.stagetestkit.StageHarness;

/** Records from feeds, through the versions and the ingest stage. */
final class FedRecordsTest {
  @TempDir Path folder;
  private StageHarness harness;
  private Dataset dataset = Dataset.EMPTY;

  @BeforeEach
  void prepare() throws IOException {
    study("gbifID,species,lon,lat,note\n1,A a,1.5,1,old\n2,A a,2,2,\n3,B b,3,3,\n", "");
  }

  @Test
  void rowsOfTheFileAreCorrectedAndWithdrawnByTheirIds() {
    post("id,longitude,latitude,withdrawn\n1,7,7,\n2,,,true");
    post("{\"species\": \"A a\", \"longitude\": 8, \"latitude\": 8}");
    assertThat(rows("A a")).containsExactly("1 at 7.0", "6 at 8.0");
  }

  @Test
  void theFilesOwnRowsPostedAgainChangeNothing() {
    ArtifactRef before = content("A a");
    post("gbifID,species,lon,lat,note\n1,A a,1.50,1,old\n,A a,2,2,");
    assertThat(content("A a")).isEqualTo(before);
  }

  @Test
  void aSpeciesThatNoFeedTouchesKeepsItsArtifactDespiteNewColumns() {
    ArtifactRef before = content("B b");
    post("species,x,y,observer\nA a,5,5,me");
    assertThat(content("B b")).isEqualTo(before);
  }

  @Test
  void aWithdrawalShiftsNoOtherSpeciesRows() {
    post("id,species,x,y\np,A a,5,5\nq,B b,6,6");
    ArtifactRef before = content("B b");
    post("{\"id\": \"p\", \"withdrawn\": true}");
    assertThat(content("B b")).isEqualTo(before);
    assertThat(dataset.change()).isEqualTo(new Dataset.Change(0, 0, 1));
  }

  @Test
  void aWholeDeliveryWithdrawsWhatItLacksButNotWhatWasPosted() {
    deliver("OBIS", "id,species,x,y\no1,C c,1,1\no2,C c,2,2\no3,C c,3,3", true);
    post("id,species,x,y\no1,C c,9,9");
    deliver("OBIS", "id,species,x,y\no1,C c,1,1\no3,C c,3,3", true);
    assertThat(rows("C c")).containsExactly("4 at 9.0", "6 at 3.0");
  }

  @Test
  void aBadPlaceIsKeptForCleaningToFlag() {
    post("species,x,y\nC c,east,200");
    assertThat(records("C c").get(0).defect().cause()).contains("\"east\"");
  }

  @Test
  void degreesAndProjectedPlacesBothJoinAProjectedFile() throws IOException {
    study("species,x,y\nA a,500000,100\n", ", crs: 'EPSG:32632'");
    post("x,y\n9,0\n500000,0");
    // The central meridian of UTM zone 32 is 9° E, at a false easting of 500 km.
    assertThat(records("A a"))
        .hasSize(3)
        .allSatisfy(
            record -> {
              assertThat(record.x()).isCloseTo(9, within(1e-7));
              assertThat(record.sourceX()).isCloseTo(500_000, within(0.01));
            });
  }

  @Test
  void aStudyOfProvidersAloneFailsWithTheirErrors() {
    harness = harness.withStudy("occurrences: [{gbif: {species: A a}}]");
    dataset =
        dataset.with(
            List.of(
                FeedStatus.of(Feed.of(harness.study()).get(0))
                    .failed(Instant.EPOCH, "It is down.")));
    assertThatThrownBy(() -> content("A a"))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("GBIF A a: It is down.");
  }

  @Test
  void anEntryNeedsAFileOrAProvider() {
    assertThatThrownBy(() -> harness.withStudy("occurrences: [{species: A a}]"))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("file");
    assertThatThrownBy(() -> harness.withStudy("occurrences: [{gbif: {every: 1d}}]"))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("species");
    assertThatThrownBy(
            () -> harness.withStudy("occurrences: [{gbif: {species: A a, every: daily}}]"))
        .isInstanceOf(InputFault.class)
        .hasMessageContaining("a time such as");
  }

  @Test
  void badBatchesNameTheirPlace() {
    Map.of(
            "[{\"x\": 1, \"y\": 2}, 7]",
            "record 2",
            "{\"x\": 1,\n oops",
            "line 2",
            "id,x,y,withdrawn\na,1,2,perhaps",
            "line 2",
            "species,height\nA a,3",
            "longitudes")
        .forEach(
            (body, place) ->
                assertThatThrownBy(() -> post(body))
                    .isInstanceOf(InputFault.class)
                    .hasMessageContaining(place));
  }

  @Test
  void geoJsonPointsAreRecords() {
    post(
        "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", \"id\": 3, \"geometry\": {\"type\": \"Point\", \"coordinates\": [4.5, 6]}, \"properties\": {}}]}");
    assertThat(rows("B b")).containsExactly("3 at 4.5");
  }

  private void study(String file, String settings) throws IOException {
    Files.writeString(folder.resolve("a.csv"), file);
    harness = StageHarness.of(folder, "occurrences: [{file: a.csv" + settings + "}]");
  }

  private void post(String body) {
    deliver(HeldRecord.POSTED, body, false);
  }

  private void deliver(String feed, String body, boolean whole) {
    List<FedRecord> records =
        Batches.read(body.getBytes(StandardCharsets.UTF_8), harness.study(), () -> folder);
    var delivery =
        new Delivery(
            feed,
            RecordLines.<FedRecord>put(harness.artifacts(), records::forEach),
            records.size(),
            whole);
    dataset = Versions.next(dataset, List.of(delivery), harness.artifacts(), Instant.EPOCH);
  }

  private ArtifactRef content(String species) {
    return harness
        .run(new IngestStage(), new StudySubmitted(harness.artifacts().putJson(dataset)))
        .announced()
        .stream()
        .filter(one -> one.species().name().equals(species))
        .map(one -> ((OccurrencesIngested) one.fact()).records())
        .findFirst()
        .orElseThrow();
  }

  private List<Occurrence> records(String species) {
    var records = new ArrayList<Occurrence>();
    try (var reader =
        RecordReader.open(
            harness
                .artifacts()
                .file(harness.artifacts().read(content(species), SpeciesRecords.class).own()))) {
      for (Occurrence record = reader.next(); record != null; record = reader.next()) {
        records.add(record);
      }
    }
    return records;
  }

  private List<String> rows(String species) {
    return records(species).stream().map(record -> record.row() + " at " + record.x()).toList();
  }
}
