package org.rangecast.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rangecast.mapping.Atlas;
import org.rangecast.mapping.Drawing;
import org.rangecast.mapping.DrawnMap;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.event.MapsProjected;
import org.rangecast.model.layers.Time;
import org.rangecast.model.maps.Change;
import org.rangecast.model.maps.MapSet;
import org.rangecast.model.maps.MapSet.ScenarioMaps;
import org.rangecast.model.sample.Samples;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;
import org.rangecast.uncertainty.agreement.AgreementJob;
import org.rangecast.uncertainty.agreement.ClassTable;
import org.rangecast.uncertainty.extrapolation.ExtrapolationJob;
import org.rangecast.uncertainty.extrapolation.RescaleJob;
import org.rangecast.uncertainty.extrapolation.Training;
import org.rangecast.uncertainty.tables.Tables;
import org.rangecast.uncertainty.variance.VarianceJob;

/**
 * One species' way from maps to their uncertainty. It reads stored maps and predicts none again.
 */
final class Assessment {
  private static final Step<ArtifactRef> TRAINING =
      new Step<>("training-environments", 1, ArtifactRef.class);
  private static final Step<Documents> DOCUMENTS =
      new Step<>("uncertainty-documents", 1, Documents.class);

  record Documents(ArtifactRef index, ArtifactRef trust, ArtifactRef agreement) {}

  /** Scenarios that differ only in their climate model. */
  record Group(String name, Time time, List<String> scenarios) {}

  /** The output {@code uncertainty.json}. */
  @StoredFormat(name = "uncertainty-index", version = 1)
  record Index(List<Group> groups, List<String> variables, Map<String, Atlas.Legend> legends) {}

  private final Work work;
  private final ArtifactRef samples;
  private final UncertaintySettings settings;
  private final MapSet maps;
  private final Map<String, List<ScenarioMaps>> groups;
  private final Atlas atlas = new Atlas();

  Assessment(MapsProjected event, Work work) {
    this.work = work;
    samples = event.data().samples();
    settings = work.study().section("/uncertainty", UncertaintySettings.class);
    maps = work.read(event.maps(), MapSet.class);
    groups =
        maps.scenarios().stream()
            .collect(
                Collectors.groupingBy(
                    member -> member.scenario().group(), LinkedHashMap::new, Collectors.toList()));
  }

  void run() {
    ArtifactRef training = training();
    Training.Names names = work.read(training, Training.class).names();
    Map<String, Drawing> extrapolation = extrapolation(training, names);
    Map<String, Drawing> agreement = agreement(extrapolation);
    variance();

    List<Tables.Source> sources = new ArrayList<>();
    for (ScenarioMaps scenario : maps.scenarios()) {
      String name = scenario.scenario().name();
      sources.add(new Tables.Source(name, Objects.requireNonNull(extrapolation.get(name)).notes()));
    }
    Tables.publish(work, maps.recipe(), samples, training, sources);
    atlas.publish(work);
    publishDocuments(names, agreement);
  }

  private ArtifactRef training() {
    ArtifactRef modelSet = maps.recipe().modelSet();
    return work.derive(
        TRAINING,
        List.of(modelSet, samples, settings.variables()),
        () ->
            work.putJson(
                Training.of(
                    work.read(modelSet, ModelSet.class),
                    work.read(samples, Samples.class),
                    settings.variables())));
  }

  private Map<String, Drawing> extrapolation(ArtifactRef training, Training.Names names) {
    List<ExtrapolationJob> jobs =
        maps.scenarios().stream()
            .map(
                scenario ->
                    new ExtrapolationJob(
                        maps.grid(),
                        scenario.stack(),
                        training,
                        names,
                        scenario.suitability(),
                        maps.recipe().scale(),
                        settings.mop(),
                        settings.mess(),
                        settings.shape()))
            .toList();
    List<String> folders = maps.scenarios().stream().map(s -> s.scenario().name()).toList();
    Map<String, Drawing> drawings = shelve(folders, ExtrapolationJob.KIND.draw(work, jobs));
    if (settings.mop().rescale()) {
      List<RescaleJob> rescalings =
          drawings.values().stream()
              .flatMap(drawing -> drawing.find(ExtrapolationJob.DISTANCE).stream())
              .map(RescaleJob::of)
              .toList();
      shelve(folders, RescaleJob.KIND.draw(work, rescalings));
    }
    return drawings;
  }

  private Map<String, Drawing> agreement(Map<String, Drawing> extrapolation) {
    Change.Colours colours = work.study().section("/projection/colours", Change.Colours.class);
    List<AgreementJob> jobs = new ArrayList<>();
    for (List<ScenarioMaps> members : groups.values()) {
      Time time = members.get(0).scenario().time();
      List<AgreementJob.Member> votes = new ArrayList<>();
      for (ScenarioMaps member : members) {
        Drawing outside = Objects.requireNonNull(extrapolation.get(member.scenario().name()));
        votes.add(
            new AgreementJob.Member(
                member.suitability(),
                member.quartiles(),
                outside.map(ExtrapolationJob.BASIC).content(),
                outside.find(ExtrapolationJob.UNSEEN).map(DrawnMap::content).orElse(null)));
      }
      jobs.add(
          new AgreementJob(
              maps.grid(),
              time,
              time == Time.PRESENT ? null : maps.present().compared(),
              votes,
              maps.threshold(),
              settings.atLeast(),
              colours,
              settings.colours()));
    }
    return shelve(List.copyOf(groups.keySet()), AgreementJob.KIND.draw(work, jobs));
  }

  private void variance() {
    List<VarianceJob> jobs =
        groups.values().stream().map(members -> VarianceJob.of(maps.grid(), members)).toList();
    if (jobs.stream().anyMatch(job -> !job.files().isEmpty())) {
      shelve(List.copyOf(groups.keySet()), VarianceJob.KIND.draw(work, jobs));
    }
  }

  /** Puts each drawing's maps in its folder, and returns the drawings by folder. */
  private Map<String, Drawing> shelve(List<String> folders, List<Drawing> drawings) {
    Map<String, Drawing> byFolder = new LinkedHashMap<>();
    for (int i = 0; i < drawings.size(); i++) {
      String folder = folders.get(i);
      drawings.get(i).maps().forEach(map -> atlas.add(folder, map));
      byFolder.put(folder, drawings.get(i));
    }
    return byFolder;
  }

  private void publishDocuments(Training.Names names, Map<String, Drawing> agreement) {
    List<Group> listed = new ArrayList<>();
    groups.forEach(
        (name, members) ->
            listed.add(
                new Group(
                    name,
                    members.get(0).scenario().time(),
                    members.stream().map(member -> member.scenario().name()).toList())));
    var index = new Index(listed, names.continuous(), atlas.legends());
    var trust = ClassTable.of(agreement, AgreementJob.TRUST);
    var summary = ClassTable.of(agreement, AgreementJob.AGREEMENT);
    Documents documents =
        work.derive(
            DOCUMENTS,
            List.of(index, trust, summary),
            () ->
                new Documents(
                    work.putJson(index), work.put(trust::write), work.put(summary::write)));
    work.output("uncertainty.json", documents.index());
    work.output("trust.csv", documents.trust());
    if (!summary.rows().isEmpty()) {
      work.output("agreement.csv", documents.agreement());
    }
  }
}
