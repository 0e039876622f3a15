package org.rangecast.calibration.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.candidate.Candidate;
import org.rangecast.calibration.candidate.CandidateGrid;
import org.rangecast.calibration.scoring.CrossValidation;
import org.rangecast.calibration.selection.Selection;
import org.rangecast.calibration.selection.SelectionRule;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Split;
import org.rangecast.model.sample.Splits;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Table;
import org.rangecast.model.table.TableReader;
import org.rangecast.runtime.bench.Benchmark;

/** Fits, scores and selects 300 Maxent candidates on a table of 51 presences with four folds. */
public final class GridBenchmark implements Benchmark {
  private static final int CANDIDATES = 300;
  private static final String STUDY =
      """
      calibration:
        models:
          - maxent: {features: [l, q, lq, lqp], multiplier: [0.1, 1, 2], variables: subsets}
        select: {omission: 10, delta_aicc: 2}
      """;
  private static final List<Variable> VARIABLES =
      List.of(
          Variable.continuous("bio_1"),
          Variable.continuous("bio_7"),
          Variable.continuous("bio_12"),
          Variable.continuous("bio_15"),
          Variable.category("SoilType"));

  /** What kuenm2's rule selects on the Myrcia table, given exact fits and left-out presences. */
  private static final String MYRCIA_CHOICE =
      "[bio_1, bio_7, bio_15] features=lq multiplier=0.1 add_presences=all";

  @Override
  public String name() {
    return "grid";
  }

  @Override
  public String description() {
    return "300 Maxent candidates with four folds: 1,500 fits, their scores, and selection";
  }

  @Override
  public Workload prepare(@Nullable Path data, Path scratch) {
    Samples table = data == null ? synthetic() : myrcia(data.resolve("myrcia/calibration.csv"));
    Study study = LocalStudy.of("grid.yaml", STUDY, scratch).study();
    return new Grid(study, table, data != null);
  }

  private static final class Grid implements Workload {
    private final Study study;
    private final Samples table;
    private final boolean myrcia;
    private @Nullable Selection selection;

    Grid(Study study, Samples table, boolean myrcia) {
      this.study = study;
      this.table = table;
      this.myrcia = myrcia;
    }

    @Override
    public void round() {
      List<Candidate> candidates =
          new CandidateGrid(study, VARIABLES).candidates(TrainingSet.of(table));
      var scores = new CrossValidation(table, study.seed(), activity -> {}).score(candidates);
      var rule = study.section("/calibration/select", SelectionRule.class);
      selection = Selection.of(scores.stream(), rule, false);
    }

    @Override
    public String check() {
      if (selection == null
          || selection.contenders().size() != CANDIDATES
          || !selection.failed().isEmpty()) {
        throw new IllegalStateException("Not all " + CANDIDATES + " candidates were fitted");
      }
      String selected =
          selection.selected().stream()
              .map(contender -> contender.candidate())
              .map(chosen -> chosen.variables() + " " + Candidate.describe(chosen.settings()))
              .collect(Collectors.joining("; "));
      if (myrcia ? !selected.equals(MYRCIA_CHOICE) : !selected.contains("bio_1,")) {
        throw new IllegalStateException("The wrong candidates were selected: " + selected);
      }
      return CANDIDATES + " candidates fitted; selected: " + selected;
    }
  }

  /** The Myrcia table, with its own folds. */
  public static Samples myrcia(Path file) {
    Table table = TableReader.read(file, file.getFileName().toString());
    List<SampleKind> kinds =
        Arrays.stream(table.numbers(table.require("pr_bg")))
            .mapToObj(response -> response == 1 ? SampleKind.PRESENCE : SampleKind.BACKGROUND)
            .toList();
    double[][] columns =
        VARIABLES.stream()
            .map(v -> table.numbers(table.require(v.name())))
            .toArray(double[][]::new);
    int[] folds =
        Arrays.stream(table.numbers(table.require("fold"))).mapToInt(f -> (int) f).toArray();
    return samples(kinds, columns, Splits.ofFolds(folds));
  }

  /** A table of the same shape, whose species keeps to a narrow band of the first variable. */
  private static Samples synthetic() {
    var random = new SplittableRandom(1);
    int presences = 51;
    int rows = 1008;
    List<SampleKind> kinds = new ArrayList<>();
    double[][] columns = new double[VARIABLES.size()][rows];
    for (int row = 0; row < rows; row++) {
      boolean present = row < presences;
      kinds.add(present ? SampleKind.PRESENCE : SampleKind.BACKGROUND);
      columns[0][row] = present ? 17 + random.nextGaussian() : 19 + 2.5 * random.nextGaussian();
      columns[1][row] = 19 + (present ? 1 : 1.5) * random.nextGaussian();
      columns[2][row] = 1600 + 200 * random.nextGaussian();
      columns[3][row] = (present ? 25 : 30) + 10 * random.nextGaussian();
      columns[4][row] = random.nextInt(9);
    }
    return samples(kinds, columns, Splits.kFolds(kinds, 4, 1, random));
  }

  private static Samples samples(List<SampleKind> kinds, double[][] columns, List<Split> splits) {
    double[] nowhere = new double[kinds.size()];
    Arrays.fill(nowhere, Double.NaN);
    return new Samples(kinds, nowhere, nowhere, new Predictors(VARIABLES, columns), null, splits);
  }
}
