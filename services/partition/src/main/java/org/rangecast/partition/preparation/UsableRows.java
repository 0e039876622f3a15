package org.rangecast.partition.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.partition.places.Sites;

/**
 * The rows of a table that have every variable. The others are counted and reported.
 *
 * @param rows their positions in the table, from 0
 */
record UsableRows(Sites sites, int[] rows) {
  private static final int MOST_NAMED = 5;

  /** Keeps the complete rows, and warns of the others, which are called {@code what}. */
  static UsableRows of(Observations table, Lookup lookup, String what, Journal journal) {
    Sites all = lookup.sites(table);
    int[] rows = all.rowsWhere(all.values()::complete);
    if (rows.length < all.rows()) {
      journal.warn(
          "Left out %,d of %,d %s: %s.",
          all.rows() - rows.length, all.rows(), what, reasons(all, lookup.gridBehind(table)));
    }
    return new UsableRows(rows.length == all.rows() ? all : all.take(rows), rows);
  }

  /** The usable rows of a species' own records or table, which must hold two presences. */
  static UsableRows toFit(Observations records, Lookup lookup, Job job) {
    String what = job.table() ? "rows of " + records.name() : "records";
    UsableRows usable = of(records, lookup, what, job.journal());
    int presences = usable.sites.count(SampleKind.PRESENCE);
    if (presences >= 2) {
      return usable;
    }
    Sites all = lookup.sites(records).only(SampleKind.PRESENCE);
    if (all.rows() == presences) {
      throw new InputFault(
          "There is %s presence, but a model needs at least two."
              .formatted(presences == 0 ? "no" : "only one"),
          job.table()
              ? "Add presences to the table, or check its response column."
              : "Add records, or see in the cleaning results which tests removed them.");
    }
    throw new InputFault(
        "%s of the %d presences has every predictor, but a model needs at least two: %s."
            .formatted(
                presences == 0 ? "None" : "Only one",
                all.rows(),
                reasons(all, lookup.gridBehind(records))),
        remedy(records, all, lookup));
  }

  private static String remedy(Observations records, Sites presences, Lookup lookup) {
    if (lookup.layers() == null || lookup.gridBehind(records) == null) {
      return "Fill in the values, or leave out the predictors that lack them.";
    }
    Grid grid = lookup.layers().grid();
    double[] x = records.y().clone();
    double[] y = records.x().clone();
    lookup.convert(records.crs(), x, y);
    var swapped = lookup.layers().at(x, y);
    long found = IntStream.range(0, x.length).filter(swapped::complete).count();
    if (2 * found > x.length) {
      return "With x and y swapped, %d records fall on the layers: swap the two columns."
          .formatted(found);
    }
    if (outside(presences, grid).length == 0) {
      return "Use layers that have values there, or move records with the cleaning test no-data.";
    }
    return String.format(
        Locale.ROOT,
        "The layers span x %.7g to %.7g and y %.7g to %.7g in %s. Check that x and y are not"
            + " swapped, and give the records' coordinate system (CRS) with the key crs.",
        grid.west(),
        grid.east(),
        grid.south(),
        grid.north(),
        CoordinateSystems.label(grid.crs()));
  }

  private static String reasons(Sites all, @Nullable Grid grid) {
    int[] incomplete = all.rowsWhere(row -> !all.values().complete(row));
    Sites lacking = all.take(incomplete);
    int[] outside = grid == null ? new int[0] : outside(lacking, grid);
    Sites gaps = lacking.take(lacking.rowsWhere(row -> Arrays.binarySearch(outside, row) < 0));
    List<String> reasons = new ArrayList<>();
    if (outside.length > 0) {
      reasons.add(String.format(Locale.ROOT, "%,d outside the layers", outside.length));
    }
    if (gaps.rows() > 0) {
      reasons.add(
          String.format(Locale.ROOT, "%,d without a value of %s", gaps.rows(), variables(gaps)));
    }
    return String.join(", and ", reasons);
  }

  private static int[] outside(Sites sites, Grid grid) {
    return sites.rowsWhere(
        row ->
            Double.isFinite(sites.x()[row] + sites.y()[row])
                && grid.cellAt(sites.x()[row], sites.y()[row]) == Grid.OUTSIDE);
  }

  private static String variables(Sites gaps) {
    if (gaps.values().names().size() > 1
        && Arrays.stream(gaps.values().columns())
            .flatMapToDouble(Arrays::stream)
            .allMatch(Double::isNaN)) {
      return "any predictor";
    }
    List<String> counts = new ArrayList<>();
    for (String name : gaps.values().names()) {
      long count = Arrays.stream(gaps.values().column(name)).filter(Double::isNaN).count();
      if (count > 0) {
        counts.add(count == gaps.rows() ? name : name + " (" + count + ")");
      }
    }
    return counts.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (counts.size() > MOST_NAMED ? " or " + (counts.size() - MOST_NAMED) + " others" : "");
  }
}
