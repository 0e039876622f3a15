package org.rangecast.partition.variables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.partition.RedFir;
import org.rangecast.partition.sampling.AreaProfile;
import org.rangecast.partition.variables.Collinearity.Verdict;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class CollinearityTest {
  @ParameterizedTest
  @ValueSource(strings = {"somevar", "backg"})
  void correlationsAndInflationFactorsMatchFlexsdm(String source) {
    Moments moments =
        source.equals("somevar") ? AreaProfile.of(RedFir.allCells(), 1).moments() : background();

    for (Csv.Row row :
        Reference.csv("expected/preparation/colinvar_pearson.csv").where("source", source).rows()) {
      double r =
          moments.select(List.of(row.text("first"), row.text("second"))).correlations()[0][1];
      assertThat(Math.abs(r)).isCloseTo(row.number("abs_r"), within(1e-9));
    }
    for (Csv.Row row :
        Reference.csv("expected/preparation/colinvar_vif.csv").where("source", source).rows()) {
      List<Verdict> verdicts =
          new Collinearity(Collinearity.Method.VIF, row.number("limit"), List.of()).judge(moments);
      int position =
          verdicts.stream().map(Verdict::variable).toList().indexOf(row.text("variable"));
      assertThat(verdicts.get(position).kept() ? 0 : position + 1)
          .isEqualTo(row.integer("removed_order"));
      if (verdicts.get(position).kept()) {
        assertThat(verdicts.get(position).vif())
            .isCloseTo(row.number("VIF"), withinPercentage(1e-4));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Collinearity.Method.class)
  void aConstantAndTheLaterOfTwoCopiesGoUnlessItIsKept(Collinearity.Method method) {
    var moments =
        Moments.of(
            new Predictors(
                Stream.of("a", "copy", "flat", "other").map(Variable::continuous).toList(),
                new double[][] {{1, 2, 3, 4}, {2, 4, 6, 8}, {7, 7, 7, 7}, {1, -1, -1, 1}}));
    double limit = method == Collinearity.Method.VIF ? 10 : 0.7;

    assertThat(dropped(new Collinearity(method, limit, List.of()), moments))
        .containsExactly("flat", "copy");
    assertThat(dropped(new Collinearity(method, limit, List.of("copy")), moments))
        .containsExactly("flat", "a");
  }

  private static List<String> dropped(Collinearity rule, Moments moments) {
    return rule.judge(moments).stream().filter(v -> !v.kept()).map(Verdict::variable).toList();
  }

  private static Moments background() {
    Csv table = Reference.csv("data/abies/backg.csv");
    List<String> names = table.header().subList(3, 12);
    return Moments.of(
        new Predictors(
            names.stream().map(Variable::continuous).toList(),
            names.stream().map(table::numbers).toArray(double[][]::new)));
  }
}
