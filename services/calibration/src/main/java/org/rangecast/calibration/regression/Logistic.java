package org.rangecast.calibration.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangecast.calibration.algorithm.Algorithm;
import org.rangecast.calibration.algorithm.Contrast;
import org.rangecast.calibration.algorithm.Fit;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.model.fitted.LogisticModel;
import org.rangecast.model.fitted.Regression;
import org.rangecast.model.fitted.Regression.Factor;
import org.rangecast.model.fitted.Regression.Term;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;

/**
 * Logistic regression on raw powers of the continuous predictors and on the categories, as in
 * flexsdm. Classes that the terms separate give the finite model of R's 25 rounds, with a note.
 *
 * @param degree the highest power
 * @param interactions m adds all products of 2 to m + 1 different predictors
 * @param selectTerms repeatedly drops the term whose loss most lowers AIC
 */
public record Logistic(int degree, int interactions, boolean selectTerms) implements Algorithm {
  private static final int ROUNDS = 25;

  /** The columns that enter or leave the model together, such as the levels of a category. */
  private record Block(List<Term> terms) {
    Set<String> variables() {
      return terms.get(0).factors().stream().map(Factor::variable).collect(Collectors.toSet());
    }

    /** Whether this is a part of an interaction, and so must stay as long as that does. */
    boolean marginalTo(Block other) {
      return terms.get(0).factors().get(0).power() == 1
          && other.variables().size() > variables().size()
          && other.variables().containsAll(variables());
    }

    Block times(Block other) {
      List<Term> products = new ArrayList<>();
      for (Term one : terms) {
        for (Term another : other.terms) {
          var factors = Stream.concat(one.factors().stream(), another.factors().stream());
          products.add(new Term(factors.toList(), 1));
        }
      }
      return new Block(products);
    }
  }

  private record Trial(List<Block> blocks, Design design, Irls.Result result) {
    static Trial of(List<Block> blocks, Contrast rows) {
      var design = new Design(blocks.stream().flatMap(b -> b.terms().stream()).toList(), rows);
      var irls = new Irls(design.columns(), rows, Link.LOGIT);
      return new Trial(blocks, design, irls.fit(new double[design.rank()], null, ROUNDS));
    }

    double aic() {
      return result.deviance() + 2 * design.rank();
    }
  }

  @Override
  public Fit fit(TrainingSet set, long seed) {
    Contrast rows = set.against(SampleKind.ABSENCE);
    Trial trial = Trial.of(blocks(rows), rows);
    if (selectTerms) {
      trial = pruned(trial, rows);
    }
    Set<String> used =
        trial.blocks().stream().flatMap(b -> b.variables().stream()).collect(Collectors.toSet());
    Regression regression =
        trial
            .design()
            .regression(
                trial.result().coefficients(),
                rows.levels().stream().filter(known -> used.contains(known.variable())).toList());
    boolean separated = !trial.result().converged() || trial.result().deviance() < 1e-6;
    return Fit.ofRegression(
        new LogisticModel(set.predictors().names(), regression),
        trial.design().rank(),
        trial.result().deviance(),
        regression.concave(),
        separated
            ? List.of(
                "The logistic regression separates presences from the other rows perfectly, or nearly so; its predictions are overconfident.")
            : List.of());
  }

  private List<Block> blocks(Contrast rows) {
    List<Block> main = new ArrayList<>();
    List<Block> powers = new ArrayList<>();
    for (Variable variable : rows.predictors().variables()) {
      if (variable.categorical()) {
        main.add(new Block(Design.indicators(rows.levels(variable))));
      } else {
        for (int power = 1; power <= degree; power++) {
          var block = new Block(List.of(Design.term(new Factor(variable.name(), power, null))));
          (power == 1 ? main : powers).add(block);
        }
      }
    }
    main.removeIf(block -> block.terms().isEmpty());
    List<Block> products = new ArrayList<>();
    for (int first = 0; first < main.size(); first++) {
      addProducts(main.get(first), main.subList(first + 1, main.size()), rows, products);
    }
    products.sort(Comparator.comparingInt(block -> block.variables().size()));
    return Stream.of(main, powers, products).flatMap(List::stream).toList();
  }

  private void addProducts(Block start, List<Block> later, Contrast rows, List<Block> products) {
    for (int next = 0; start.variables().size() <= interactions && next < later.size(); next++) {
      long columns = (long) start.terms().size() * later.get(next).terms().size();
      Design.requireRoom(columns + products.size(), rows);
      Block product = start.times(later.get(next));
      products.add(product);
      addProducts(product, later.subList(next + 1, later.size()), rows, products);
    }
  }

  private static Trial pruned(Trial full, Contrast rows) {
    Trial best = full;
    List<Block> blocks;
    do {
      blocks = best.blocks();
      for (Block dropped : blocks) {
        if (blocks.stream().noneMatch(dropped::marginalTo)) {
          Trial trial = Trial.of(blocks.stream().filter(b -> !b.equals(dropped)).toList(), rows);
          best = trial.aic() < best.aic() ? trial : best;
        }
      }
    } while (best.blocks().size() < blocks.size());
    return best;
  }
}
