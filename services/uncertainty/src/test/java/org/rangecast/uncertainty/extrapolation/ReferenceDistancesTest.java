package org.rangecast.uncertainty.extrapolation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.metrics.extrapolation.Distance;
import org.rangecast.metrics.extrapolation.Mop;
import org.rangecast.metrics.extrapolation.Ranges;
import org.rangecast.metrics.extrapolation.Shape;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** The distances in 64 bits, before a map rounds them. */
class ReferenceDistancesTest {
  @Test
  void mopMatchesTheMopPackage() {
    double[][] training =
        columns("data/myrcia/calibration.csv", "bio_1", "bio_7", "bio_12", "bio_15");
    double[][] cells = raster("data/myrcia/wc2.1_10m_bioc_ACCESS-CM2_ssp585_2081-2100.tif");
    double[][] expected = raster("expected/projection/mop/distances.tif");

    assertClose(expected[1], new Mop(training, Distance.EUCLIDEAN, 1).distances(cells), 1e-9);
    assertClose(expected[2], new Mop(training, Distance.EUCLIDEAN, 10).distances(cells), 1e-9);
    assertClose(expected[10], new Mop(training, Distance.STANDARDISED, 1).distances(cells), 1e-9);
    assertClose(expected[13], new Mop(training, Distance.MAHALANOBIS, 1).distances(cells), 1e-9);
  }

  @Test
  void shapeMatchesFlexsdm() {
    double[][] training =
        columns("expected/models/redfir/input_presence_absence.csv", "aet", "cwd", "tmx", "tmn");
    double[][] cells = raster("data/abies/somevar.tif");

    double[] mahalanobis = new Shape(training, Distance.MAHALANOBIS).values(cells);
    double[] euclidean = new Shape(training, Distance.EUCLIDEAN).values(cells);
    double[] outside = Ranges.of(training).countOutside(cells);

    assertClose(raster("expected/preparation/shape_mahalanobis.tif")[0], mahalanobis, 1e-6);
    for (Csv.Row row : Reference.csv("expected/preparation/shape_cells.csv").rows()) {
      int cell = row.integer("cell") - 1;
      assertEquals(
          row.number("mahalanobis"), mahalanobis[cell], 1e-9 * Math.max(1, mahalanobis[cell]));
      assertEquals(row.number("euclidean"), euclidean[cell], 1e-9 * Math.max(1, euclidean[cell]));
      assertEquals(row.integer("uni_comb"), outside[cell] > 0 ? 2 : 1);
    }
  }

  private static void assertClose(double[] expected, double[] actual, double relative) {
    for (int cell = 0; cell < expected.length; cell++) {
      double margin = Double.isNaN(expected[cell]) ? 0 : relative * expected[cell];
      assertEquals(expected[cell], actual[cell], margin);
    }
  }

  private static double[][] columns(String file, String... names) {
    return List.of(names).stream().map(Reference.csv(file)::numbers).toArray(double[][]::new);
  }

  private static double[][] raster(String file) {
    try (var raster = RasterFile.open(Reference.path(file))) {
      return raster.readAll().columns();
    }
  }
}
