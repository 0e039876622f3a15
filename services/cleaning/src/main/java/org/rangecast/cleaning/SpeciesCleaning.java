package org.rangecast.cleaning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.gazetteer.Gazetteer;
import org.rangecast.cleaning.gazetteer.Places;
import org.rangecast.cleaning.grids.RecordGrids;
import org.rangecast.cleaning.institutions.InstitutionSource;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.cleaning.plan.Flag;
import org.rangecast.cleaning.plan.Verdicts;
import org.rangecast.cleaning.records.Records;
import org.rangecast.cleaning.results.CleanedRecords;
import org.rangecast.cleaning.results.ResultFiles;
import org.rangecast.cleaning.results.ResultFolder;
import org.rangecast.cleaning.results.Summary;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.layers.LayerSet;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.model.occurrence.SpeciesRecords;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/** The kept steps by which one species is cleaned. */
final class SpeciesCleaning {
  /** Files of results by their paths. */
  record Outputs(Map<String, ArtifactRef> files, List<String> warnings) {}

  /** {@code kept} holds the {@code Observations} that stay. */
  record Cleaned(ArtifactRef kept, Summary summary, Outputs outputs) {}

  @FunctionalInterface
  private interface Writer {
    List<String> writeTo(ResultFolder folder) throws IOException;
  }

  /** Of all its steps. Raise it too when a bundled gazetteer changes. */
  private static final int VERSION = 1;

  private static final Step<Cleaned> CLEAN = new Step<>("clean-records", VERSION, Cleaned.class);
  private static final Step<ArtifactRef> FLAG_TABLE =
      new Step<>("flag-whole-table", VERSION, ArtifactRef.class);
  private static final Step<Outputs> CHECK_FORCE =
      new Step<>("check-forced-records", VERSION, Outputs.class);
  private static final Step<Outputs> GRIDS = new Step<>("grid-records", VERSION, Outputs.class);

  private final Work work;
  private final Study study;
  private final CleaningPlan plan;
  private final Optional<ArtifactRef> layers;
  private final Optional<Places> institutions;

  /** Everything but the records on which the flags depend. */
  private final List<Object> settings;

  SpeciesCleaning(Work work, @Nullable ArtifactRef layerSet, InstitutionSource source) {
    this.work = work;
    study = work.study();
    plan = CleaningPlan.of(study);
    layers =
        Optional.ofNullable(plan.needsLayers() ? layerSet : null)
            .map(ref -> work.read(ref, LayerSet.class).present());
    institutions = source.placesFor(study, plan);
    settings =
        List.of(
            plan,
            Gazetteer.ownOf(study),
            layers.stream().toList(),
            institutions.stream().toList(),
            plan.has(Flag.SPACE_TIME_OUTLIER) ? study.seed() : 0);
  }

  /** Adds the species' outputs, and returns the {@code Observations} that stay. */
  ArtifactRef clean(SpeciesRecords records) {
    ArtifactRef table = records.wholeTable();
    Optional<ArtifactRef> tableFlags =
        Optional.ofNullable(plan.needsWholeTable() ? table : null).map(this::flagTable);
    String group = study.document().at("/partition/area/group").textValue();
    Cleaned cleaned =
        work.derive(
            CLEAN,
            List.of(
                records.own(),
                settings,
                tableFlags.stream().toList(),
                Stream.ofNullable(group).toList()),
            () -> cleanOwn(records.own(), tableFlags, group));
    cleaned.outputs().files().forEach(work::output);
    cleaned.outputs().warnings().forEach(work::warn);
    if (table != null && records.first() && !RecordGrids.of(study).isEmpty()) {
      Outputs grids = grids(table);
      grids.files().forEach(work::studyOutput);
      grids.warnings().forEach(work::warn);
    }
    if (table != null && records.first() && plan.force().namesAny()) {
      work.derive(
              CHECK_FORCE,
              List.of(table, plan.force()),
              () -> new Outputs(Map.of(), plan.force().warnings(new Records(work.file(table)))))
          .warnings()
          .forEach(work::warn);
    }
    if (cleaned.summary().kept() == 0 && study.has("/layers") && !work.species().name().isEmpty()) {
      throw noneLeft(cleaned.summary());
    }
    return cleaned.kept();
  }

  private Cleaned cleanOwn(
      ArtifactRef own, Optional<ArtifactRef> tableFlags, @Nullable String group) {
    var records = new Records(work.file(own));
    Verdicts verdicts =
        tableFlags
            .map(ref -> work.read(ref, Verdicts.class).select(records.rows()))
            .orElseGet(() -> flag(records));
    var cleaned = CleanedRecords.of(plan, records, verdicts);
    return new Cleaned(
        work.putJson(cleaned.observations(group)),
        Summary.of(cleaned),
        stored(folder -> ResultFiles.write(cleaned, folder)));
  }

  private ArtifactRef flagTable(ArtifactRef table) {
    return work.derive(
        FLAG_TABLE,
        List.of(table, settings),
        () -> work.putJson(flag(new Records(work.file(table)))));
  }

  private Outputs grids(ArtifactRef table) {
    ArtifactRef flags = flagTable(table);
    var grids = RecordGrids.of(study);
    var files =
        grids.stream()
            .flatMap(
                grid ->
                    Stream.concat(Stream.ofNullable(grid.raster()), Stream.ofNullable(grid.mask())))
            .map(study::fileOf)
            .toList();
    return work.derive(
        GRIDS,
        List.of(table, flags, plan.force(), grids, files),
        () -> {
          work.progress("making grids of records");
          var cleaned =
              CleanedRecords.of(
                  plan, new Records(work.file(table)), work.read(flags, Verdicts.class));
          return stored(folder -> RecordGrids.write(cleaned, study, work, folder));
        });
  }

  private Verdicts flag(Records records) {
    work.progress("testing " + records.size() + " records");
    return plan.flag(
        records,
        new Gazetteer(study, work, () -> institutions),
        layers.map(stack -> StoredStack.open(work, stack)).orElse(null),
        study.seed());
  }

  private Outputs stored(Writer writer) {
    try {
      var folder = new ResultFolder(Files.createTempDirectory(work.scratch(), "results"));
      List<String> warnings = writer.writeTo(folder);
      Map<String, ArtifactRef> files = new TreeMap<>();
      folder.paths().forEach(path -> files.put(path, work.putFile(folder.resolve(path))));
      return new Outputs(files, warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputFault noneLeft(Summary summary) {
    boolean misplaced =
        summary.tests().stream()
            .anyMatch(
                test ->
                    test.flag().matches("invalid|no-data|sea")
                        && 2 * test.flagged() > summary.records());
    return new InputFault(
        "None of the %d records of %s is left after cleaning (%s)."
            .formatted(
                summary.records(),
                work.species().name(),
                summary.removals().isEmpty() ? "removed by force" : summary.removals()),
        misplaced
            ? "Check that x and y are not swapped, that the file's crs is right, and that the layers cover the records."
            : "See records.csv, and relax the tests or give some action: warn.");
  }
}
