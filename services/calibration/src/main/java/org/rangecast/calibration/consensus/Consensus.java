package org.rangecast.calibration.consensus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.scoring.OutOfFold;
import org.rangecast.model.consensus.Ensemble;
import org.rangecast.model.consensus.MapScale;
import org.rangecast.model.consensus.ModelSet;
import org.rangecast.model.consensus.Statistic;

/** One or more selected models that predict as one: the final model, or a part or rival of it. */
public final class Consensus {
  /** The name of the consensus that maps show. */
  public static final String FINAL = "final";

  private final String id;
  private final List<Member> members;
  private final CalibrationTable table;
  private final ConsensusSettings settings;
  private final boolean smallModels;
  private final ModelSet modelSet;

  Consensus(
      String id,
      List<Member> members,
      @Nullable Ensemble ensemble,
      CalibrationTable table,
      ConsensusSettings settings,
      boolean smallModels) {
    this.id = id;
    this.members = members;
    this.table = table;
    this.settings = settings;
    this.smallModels = smallModels;
    modelSet = table.modelSet(members, ensemble);
  }

  public String id() {
    return id;
  }

  public List<Member> members() {
    return members;
  }

  public ModelSet modelSet() {
    return modelSet;
  }

  /** Its suitability at some places. */
  public double[] at(Places places, MapScale scale, Statistic statistic) {
    MapScale used = modelSet.scaleFor(scale);
    return modelSet.combine(
        modelSet.fits().stream().map(fit -> places.of(fit, used)).toArray(double[][]::new),
        statistic);
  }

  /** Its suitability from 0 to 1, by the study's statistic. */
  public double[] at(Places places) {
    return at(places, MapScale.CLOGLOG, settings.statistic());
  }

  /** Combines one array of suitabilities per member, as if each member had that one fit. */
  public double[] combine(double[][] perMember, Statistic statistic) {
    Ensemble ensemble = modelSet.ensemble();
    return ensemble == null ? statistic.across(perMember) : ensemble.combine(perMember);
  }

  public OutOfFold outOfFold() {
    return outOfFold(settings.statistic());
  }

  /**
   * Whether thresholds come from out-of-fold predictions: for an ensemble, and for a model that
   * nearly memorises the rows that it was fitted to.
   */
  public boolean thresholdsOutOfFold() {
    return (modelSet.ensemble() != null || memorises())
        && members.get(0).outOfFold().stackedPresences().length > 0;
  }

  /** Whether a member nearly memorises the rows that it was fitted to. */
  public boolean memorises() {
    return members.stream().anyMatch(member -> member.candidate().algorithm().memorises());
  }

  /** Whether its mean and its median can differ. */
  public boolean dependsOnStatistic() {
    return modelSet.fits().size() > (modelSet.ensemble() == null ? 1 : members.size());
  }

  /** The study's threshold on a scale. */
  public double threshold(MapScale scale, Statistic statistic) {
    ThresholdChoice choice = settings.threshold();
    MapScale wanted = modelSet.scaleFor(scale);
    MapScale foundOn = wanted;
    if (choice instanceof ThresholdChoice.Fixed) {
      foundOn = modelSet.scaleFor(settings.scale());
    } else if (choice instanceof ThresholdChoice.OnGrid || thresholdsOutOfFold()) {
      foundOn = MapScale.CLOGLOG;
    }
    double found = threshold(choice, foundOn, statistic);
    return foundOn == wanted ? found : carried(found, foundOn, wanted, statistic);
  }

  /** The threshold of its suitability from 0 to 1 under any rule. */
  public double threshold(ThresholdChoice choice) {
    return threshold(choice, MapScale.CLOGLOG, settings.statistic());
  }

  private double threshold(ThresholdChoice choice, MapScale scale, Statistic statistic) {
    if (!thresholdsOutOfFold()) {
      return find(choice, at(table.places(), scale, statistic));
    }
    OutOfFold outOfFold = outOfFold(statistic);
    return smallModels
        ? choice.find(outOfFold.stackedPresences(), outOfFold.stackedZeros(), settings)
        : find(choice, outOfFold.pooled(table.rows().rows()));
  }

  private double find(ThresholdChoice choice, double[] atRows) {
    return choice.find(table.atPresences(atRows), table.atZeros(atRows), settings);
  }

  /** The value on another scale that calls as many rows of the table suitable. */
  private double carried(double threshold, MapScale from, MapScale to, Statistic statistic) {
    double[] before = at(table.places(), from, statistic);
    double[] after = at(table.places(), to, statistic);
    if (Arrays.equals(before, after)) {
      return threshold;
    }
    int below = (int) IntStream.range(0, before.length).filter(i -> before[i] < threshold).count();
    double[] sorted = Arrays.stream(after).sorted().toArray();
    return below < sorted.length ? sorted[below] : Math.nextUp(sorted[below - 1]);
  }

  private OutOfFold outOfFold(Statistic statistic) {
    return OutOfFold.combine(
        members.stream().map(Member::outOfFold).toList(), values -> combine(values, statistic));
  }
}
