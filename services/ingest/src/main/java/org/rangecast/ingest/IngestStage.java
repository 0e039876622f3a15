package org.rangecast.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.ingest.feeds.FedRecords;
import org.rangecast.ingest.layers.LayerIngest;
import org.rangecast.ingest.records.IngestedSpecies;
import org.rangecast.ingest.records.OccurrenceFiles;
import org.rangecast.ingest.records.RecordStore;
import org.rangecast.ingest.records.RecordStream;
import org.rangecast.ingest.records.RecordTable;
import org.rangecast.ingest.records.SpeciesFolders;
import org.rangecast.ingest.records.TargetGroups;
import org.rangecast.ingest.samples.LayerNames;
import org.rangecast.ingest.samples.PreparedTable;
import org.rangecast.ingest.samples.SampleSettings;
import org.rangecast.ingest.samples.Survey;
import org.rangecast.ingest.samples.SurveySet;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.event.OccurrencesIngested;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageName;
import org.rangecast.model.event.StudyIngested;
import org.rangecast.model.event.StudyInputs;
import org.rangecast.model.event.StudySubmitted;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.CsvOutput;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/** Reads a study's layers, records or samples, and surveys, and sends each species on its way. */
public final class IngestStage implements Stage<StudySubmitted, StudyIngested> {
  private static final Step<IngestedSpecies> RECORDS =
      new Step<>("read-records", 1, IngestedSpecies.class);
  private static final Step<IngestedSpecies> SAMPLES =
      new Step<>("read-samples", 1, IngestedSpecies.class);
  private static final Step<SurveySet> SURVEYS = new Step<>("read-surveys", 1, SurveySet.class);
  private static final int ALL_ROWS = Integer.MAX_VALUE;

  @Override
  public StageName name() {
    return StageName.INGEST;
  }

  @Override
  public Class<StudySubmitted> input() {
    return StudySubmitted.class;
  }

  @Override
  public StudyIngested handle(StudySubmitted event, Work work) {
    RecordsPreflight.checkEntryPoint(work.study());
    ArtifactRef layersRef = LayerIngest.ingest(work);
    Optional<LayerSet> layers =
        Optional.ofNullable(layersRef).map(ref -> work.read(ref, LayerSet.class));
    var layerNames = new LayerNames(layers.map(LayerSet::variables).orElse(List.of()));
    boolean prepared = work.study().has("/samples");
    work.progress(prepared ? "reading samples" : "reading records");
    IngestedSpecies read =
        prepared
            ? samples(work, layerNames)
            : records(work, event.dataset(), layers.map(set -> set.grid().crs()));
    SurveySet surveys = surveys(work, read.names(), layerNames);
    read.warnings().forEach(work::warn);
    surveys.warnings().forEach(work::warn);

    Map<String, IngestedSpecies.Entry> entries =
        read.species().stream()
            .collect(Collectors.toMap(IngestedSpecies.Entry::name, entry -> entry));
    List<Species> species = SpeciesFolders.of(read.names());
    List<List<Object>> listing = new ArrayList<>();
    for (Species one : species) {
      IngestedSpecies.Entry entry = Objects.requireNonNull(entries.get(one.name()));
      TargetGroups.Group group = entry.group();
      var inputs =
          new StudyInputs(
              layersRef,
              surveys.of(one.name()),
              read.background(),
              group == null ? null : group.places(),
              group == null ? 0 : group.species());
      work.announce(
          one,
          new OccurrencesIngested(
              prepared ? null : entry.content(), prepared ? entry.content() : null, inputs));
      listing.add(List.of(one.name(), one.folder(), entry.rows()));
    }
    work.output("species.csv", table(work, listing));
    if (read.columns() != null) {
      work.output("columns.csv", read.columns());
    }
    return new StudyIngested(species);
  }

  private static IngestedSpecies records(
      Work work, @Nullable ArtifactRef dataset, Optional<Crs> layersCrs) {
    Study study = work.study();
    var needs = new RecordStore.Needs(wantsWholeTable(study), pooling(study));
    if (OccurrenceFiles.of(study).isEmpty()) {
      return FedRecords.read(work, null, dataset, needs);
    }
    Supplier<RecordStream> table =
        () -> new RecordTable(OccurrenceFiles.sources(study, work), study.name(), () -> layersCrs);
    IngestedSpecies alone =
        work.derive(
            RECORDS,
            List.of(OccurrenceFiles.of(study), study.name(), layersCrs.stream().toList(), needs),
            () -> RecordStore.store(table.get(), needs, work));
    return FedRecords.read(work, new FedRecords.OwnFiles(alone, table), dataset, needs);
  }

  private static IngestedSpecies samples(Work work, LayerNames layers) {
    Study study = work.study();
    TargetGroups.Pooling pooling = pooling(study);
    return work.derive(
        SAMPLES,
        List.of(samplesKey(study), study.name(), layers, pooling),
        () -> new PreparedTable(study, work, layers, ALL_ROWS).store(work, pooling));
  }

  private static SurveySet surveys(Work work, List<String> species, LayerNames layers) {
    Study study = work.study();
    var settings = Survey.settingsOf(study);
    if (settings.isEmpty()) {
      return new SurveySet(Map.of(), List.of());
    }
    List<List<InputFile>> files =
        settings.stream().map(each -> study.filesOf(each.file())).toList();
    return work.derive(
        SURVEYS,
        List.of(settings, files, species, layers, samplesKey(study)),
        () -> {
          work.progress("reading surveys");
          List<Variable> variables =
              study.has("/samples")
                  ? new PreparedTable(study, work, layers, ALL_ROWS).variables()
                  : List.of();
          return SurveySet.store(
              Survey.all(study, work, variables, layers, ALL_ROWS), species, work);
        });
  }

  private static List<Object> samplesKey(Study study) {
    if (!study.has("/samples")) {
      return List.of();
    }
    var settings = study.section("/samples", SampleSettings.class);
    return List.of(
        settings,
        Stream.concat(Stream.of(settings.file()), Stream.ofNullable(settings.background()))
            .map(study::fileOf)
            .toList());
  }

  private static boolean wantsWholeTable(Study study) {
    return !study.document().at("/cleaning/grids").isEmpty()
        || study.document().at("/cleaning/force").valueStream().anyMatch(list -> !list.isEmpty());
  }

  private static TargetGroups.Pooling pooling(Study study) {
    if (study.document().at("/partition/background/method").asText().equals("target_group")) {
      return TargetGroups.Pooling.ALWAYS;
    }
    boolean defaultModel =
        (study.has("/samples") || study.has("/layers")) && !study.has("/calibration/models");
    return defaultModel && study.document().at("/calibration/bias_correction").asBoolean()
        ? TargetGroups.Pooling.IF_MANY
        : TargetGroups.Pooling.NEVER;
  }

  private static ArtifactRef table(Work work, List<List<Object>> species) {
    return work.put(
        out -> {
          try (var csv = new CsvOutput(out, List.of("species", "folder", "records"))) {
            species.forEach(csv::row);
          }
        });
  }
}
