package org.rangecast.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rangecast.model.sample.SampleKind.ABSENCE;
import static org.rangecast.model.sample.SampleKind.BACKGROUND;
import static org.rangecast.model.sample.SampleKind.PRESENCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.OccurrencesIngested;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StudyIngested;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordReader;
import org.rangecast.model.occurrence.SpeciesRecords;
import org.rangecast.model.sample.Observations;
import org.rangecast.runtime.local.Outcome;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Reference;

class IngestStageTest {
  private static final String RECORDS = "occurrences: {file: a.csv}";

  @TempDir Path folder;
  private StageHarness harness;
  private Outcome<StudyIngested> outcome;

  @Test
  void providersMergeUnderOneNameWithTheirYears() throws IOException {
    write(
        "a.csv",
        "scientificName\tdecimalLatitude\tdecimalLongitude\teventDate\nPuma concolor (Linnaeus, 1771)\t-25.5\t-49.5\t1995-03-08T10:00\n");
    write(
        "b.csv",
        "id,observed_on,latitude,longitude,scientific_name\n7,8/3/2021,\"24°30'S\",48.25 W,Puma concolor\n");

    ingest("occurrences: [{file: a.csv}, {file: b.csv}]");

    assertThat(records("Puma concolor"))
        .extracting(record -> List.of(record.row(), record.x(), record.y(), record.year()))
        .containsExactly(List.of(1, -49.5, -25.5, 1995.0), List.of(2, -48.25, -24.5, 2021.0));
    assertThat(
            harness.csv(outcome, "columns.csv").where("darwin_core", "eventDate").texts("column"))
        .containsExactly("eventDate", "observed_on");
  }

  @Test
  void badRowsStayWithTheirLines() throws IOException {
    write(
        "a.csv",
        "species,lon,lat\nA,1.5,2.5\n\nA,NA,2.5\nA,abc,2.5\nA,1.5,95\nA,1,5,2.5\n,1.5,2.5\n");

    ingest(RECORDS);

    assertThat(records("A"))
        .extracting(record -> record.defect() == null ? 0 : record.defect().line())
        .containsExactly(0L, 4L, 5L, 6L, 7L);
    assertThat(outcome.fact().species()).contains(Species.UNNAMED);
  }

  @Test
  void epithetsJoinTheirGenusAndNotesInventNoSpecies() throws IOException {
    write(
        "a.csv",
        "species,genus,x,y\nalba,Abies,1.5,2.5\nalba,Salix,1.5,2.5\nTotal,,3,5\nSource: a herbarium\n");

    ingest(RECORDS);

    assertThat(outcome.fact().species())
        .extracting(Species::name)
        .containsExactly("", "Abies alba", "Salix alba");
    assertThat(records("")).hasSize(2).allMatch(record -> record.defect() != null);
  }

  @Test
  void fiveSpeciesFormATargetGroupForTheDefaultModel() throws IOException {
    String four = "species,rain\nA,1\nB,2\nC,3\nD,3\n";
    write("s.csv", four);
    ingest("samples: {file: s.csv}");
    assertThat(event("A").inputs().targetGroup()).isNull();

    write("s.csv", four + "E,4\n");
    ingest("samples: {file: s.csv}");

    assertThat(observations(event("A").inputs().targetGroup()).predictors().column("rain"))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void projectedRowsAreChosenNamedAndTurnedIntoDegrees() throws IOException {
    write("a.csv", "pr_ab,x,y\n0,400000,9000000\n1.0,500000,10000000\n");

    ingest("occurrences: {file: a.csv, species: A b, crs: 'EPSG:32723', where: {pr_ab: 1}}");

    Occurrence record = records("A b").get(0);
    assertThat(records("A b")).hasSize(1);
    assertThat(record.row()).isEqualTo(2);
    assertThat(new double[] {record.x(), record.y(), record.sourceX()})
        .containsExactly(new double[] {-45, 0, 500_000}, within(1e-7));
    assertThatThrownBy(() -> ingest(RECORDS))
        .hasMessageContaining("too large to be degrees")
        .hasMessageContaining("crs");
  }

  @Test
  void longitudesMayRunTo360() throws IOException {
    write("a.csv", "species,x,y\nA,179.5,1\nA,180.1,1\nA,310.1,1\n");

    ingest(RECORDS);

    assertThat(records("A")).extracting(Occurrence::x).containsExactly(179.5, -179.9, -49.9);
    assertThat(outcome.warnings()).singleElement().asString().contains("0 to 360");
  }

  @Test
  void aSpeciesIsUntouchedByAnotherSpeciesNewRecord() throws IOException {
    write("a.csv", "species,x,y\nA,1.5,2.5\nB,3.5,4.5\n");
    ingest(RECORDS);
    OccurrencesIngested before = event("A");
    assertThat(ingest(RECORDS).reused()).isTrue();

    write("a.csv", "species,x,y\nA,1.5,2.5\nB,3.75,4.5\nC,5.5,6.5\n");
    ingest(RECORDS);

    assertThat(event("A")).isEqualTo(before);
  }

  @Test
  void aPreparedTableKeepsItsRowsFoldsWeightsAndCategories() throws IOException {
    write(
        "s.csv",
        "species,seen,part,w,rain,soil\nA,1,10,2,5.5,sand\n,0,0,1,6.5,clay\nA,0,20,1,NA,sand\nB,1,20,1,8,clay\n");
    write("b.csv", "rain,soil\n1,loam\n");

    ingest(
        "samples: {file: s.csv, response: seen, zeros: absence, fold: part, weight: w, categorical: soil, background: b.csv}");

    Observations table = observations(event("A").prepared());
    assertThat(table.kinds()).containsExactly(PRESENCE, ABSENCE, ABSENCE);
    assertThat(table.folds()).containsExactly(1, 0, 2);
    assertThat(table.weights()).containsExactly(2, 1, 1);
    assertThat(table.predictors().column("rain")).containsExactly(5.5, 6.5, Double.NaN);
    assertThat(table.predictors().column("soil")).containsExactly(2, 0, 2);
    Observations background = observations(event("B").inputs().background());
    assertThat(background.kinds()).containsExactly(BACKGROUND);
    assertThat(background.predictors().variables().get(1).labels())
        .containsExactly("clay", "loam", "sand");
  }

  @Test
  void surveysAreFoundAsRecordsOrAsColumns() throws IOException {
    write("a.csv", "species,x,y\nPuma concolor,1.5,2.5\nB,3.5,4.5\n");
    write("wide.csv", "x,y,Puma_concolor\n1,2,1\n3,4,0\n5,6,\n");
    write("long.csv", "species,x,y\nB,7,8\nC,9,10\n");
    write("other.csv", "species,x,y\nD,7,8\n");

    ingest(RECORDS + "\nsurveys: [{file: wide.csv}, {file: long.csv}, {file: other.csv}]");

    assertThat(event("Puma concolor").inputs().surveys())
        .singleElement()
        .satisfies(
            survey -> assertThat(observations(survey).kinds()).containsExactly(PRESENCE, ABSENCE));
    assertThat(observations(event("B").inputs().surveys().get(0)).x()).containsExactly(7);
    assertThat(outcome.warnings()).singleElement().asString().startsWith("other.csv");
  }

  @Test
  void thePreflightNamesFilePlaceAndCause() throws IOException {
    write("a.csv", "species,east_west,lat\nA,1,2\n");
    write("s.csv", "presence,rain\n1,5\n0,wet\n2,5\n");

    assertThatThrownBy(() -> preflight(RECORDS))
        .hasMessageContaining("a.csv, header: No column of longitudes");
    assertThatThrownBy(() -> preflight("samples: {file: s.csv}"))
        .hasMessageContaining("Add response: presence");
    assertThatThrownBy(() -> preflight("samples: {file: s.csv, response: presence}"))
        .hasMessageContaining("s.csv, line 4, column presence");
    assertThatThrownBy(
            () -> preflight("samples: {file: s.csv, response: presence, predictors: snow}"))
        .hasMessageContaining("no column \"snow\"");
  }

  @Test
  void theWetTropicsGiveFortySpeciesWithGroupsAndSurveys() {
    harness = StageHarness.of(folder, Reference.study("wet-tropics.yaml"));
    outcome = harness.run(new IngestStage(), new StudySubmitted());

    var inputs = event("awt21").inputs();
    assertThat(outcome.fact().species()).hasSize(40);
    assertThat(outcome.warnings()).isEmpty();
    assertThat(inputs.targetGroupSpecies()).isEqualTo(20);
    assertThat(observations(inputs.background()).predictors().names())
        .hasSize(13)
        .doesNotContain("x");
    assertThat(inputs.surveys())
        .extracting(survey -> observations(survey).name())
        .containsExactly("survey_plant.csv");
  }

  private void preflight(String study) {
    StageHarness.of(folder, study).local().preflight();
  }

  private Outcome<StudyIngested> ingest(String study) {
    harness = StageHarness.of(folder, study);
    outcome = harness.run(new IngestStage(), new StudySubmitted());
    return outcome;
  }

  private OccurrencesIngested event(String species) {
    return (OccurrencesIngested)
        outcome.announced().stream()
            .filter(each -> each.species().name().equals(species))
            .findFirst()
            .orElseThrow()
            .fact();
  }

  private Observations observations(ArtifactRef artifact) {
    return harness.artifacts().read(artifact, Observations.class);
  }

  private List<Occurrence> records(String species) {
    ArtifactRef own =
        harness.artifacts().read(event(species).records(), SpeciesRecords.class).own();
    try (var reader = RecordReader.open(harness.artifacts().file(own))) {
      return Stream.generate(reader::next).takeWhile(record -> record != null).toList();
    }
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
