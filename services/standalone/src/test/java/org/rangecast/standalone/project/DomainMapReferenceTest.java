package org.rangecast.standalone.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rangecast.calibration.algorithm.TrainingSet;
import org.rangecast.calibration.domain.Domain;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

class DomainMapReferenceTest {
  @Test
  void predictsTheCellsOfARasterAsFlexsdmDoes() {
    List<Csv.Row> all = Reference.csv("data/abies/spp.csv").rows();
    List<Csv.Row> records =
        Reference.csv("expected/models/domain/input_folds.csv").rows().stream()
            .map(row -> all.get(row.integer("row") - 1))
            .toList();
    Csv expected = Reference.csv("expected/models/domain/prediction_cells.csv");
    try (var raster = RasterFile.open(Reference.path("data/abies/somevar.tif"))) {
      Predictors cells = raster.readAll();
      var table =
          new TrainingSet(
              cells.take(
                  records.stream()
                      .mapToInt(row -> (int) raster.grid().cellAt(row.number("x"), row.number("y")))
                      .toArray()),
              records.stream()
                  .map(row -> row.integer("pr_ab") == 1 ? SampleKind.PRESENCE : SampleKind.ABSENCE)
                  .toList(),
              null);
      Predictors asked =
          cells.take(expected.rows().stream().mapToInt(row -> row.integer("cell") - 1).toArray());
      assertThat(new Domain(Domain.Range.PRESENCES, false).fit(table, 0).model().predict(asked))
          .containsExactly(expected.numbers("dom"), within(1e-9));
    }
  }
}
