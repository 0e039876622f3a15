package org.rangecast.gateway.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangecast.gateway.report.Outputs.Row;

/** Says how the suitable area changes, for the groups of scenarios that span the outcomes. */
final class RangeChange {
  private static final String NET = "net_change_percent";

  /** Bearings that differ by more than this are not called one direction. */
  private static final double AGREEING_DEGREES = 45;

  private RangeChange() {}

  /** Empty if there is no scenario but the present. */
  static String describe(List<Row> areas) {
    return Words.sentences(
        Stream.of("future", "past").flatMap(time -> extremes(areas, time)).map(RangeChange::group));
  }

  /** The groups of a time with the greatest and the least net change. */
  private static Stream<List<Row>> extremes(List<Row> areas, String time) {
    List<List<Row>> groups =
        areas.stream()
            .filter(row -> row.text("time").equals(time))
            .collect(
                Collectors.groupingBy(
                    row -> row.text("group"), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingDouble(rows -> -spread(rows, NET).getAverage()))
            .toList();
    return groups.size() <= 2
        ? groups.stream()
        : Stream.of(groups.get(0), groups.get(groups.size() - 1));
  }

  private static String group(List<Row> rows) {
    boolean past = rows.get(0).text("time").equals("past");
    String when = (past ? "Since " : "By ") + Words.group(rows.get(0).text("group"));
    DoubleSummaryStatistics net = spread(rows, NET);
    if (net.getCount() == 0) {
      return "%s, up to %s km² is gained where nothing was suitable."
          .formatted(when, Words.number(spread(rows, "gain_km2").getMax()));
    }
    String across = rows.size() > 1 ? " across " + Words.count(rows.size(), "climate model") : "";
    return "%s, the suitable area %s%s%s."
        .formatted(when, change(net, past), across, shift(rows, past));
  }

  private static String change(DoubleSummaryStatistics net, boolean past) {
    if (net.getMin() == 0 && net.getMax() == 0) {
      return past ? "has kept its size" : "keeps its size";
    } else if (net.getMax() <= 0) {
      return (past ? "has shrunk by " : "shrinks by ") + range(-net.getMax(), -net.getMin());
    } else if (net.getMin() >= 0) {
      return (past ? "has grown by " : "grows by ") + range(net.getMin(), net.getMax());
    }
    return "ranges from a loss of %s to a gain of %s"
        .formatted(Words.percent(-net.getMin()), Words.percent(net.getMax()));
  }

  private static String range(double least, double most) {
    String from = Words.percent(least);
    String to = Words.percent(most);
    return from.equals(to) ? to : from + " to " + to;
  }

  /** The mean shift of the range's centre, if every climate model gives it one direction. */
  private static String shift(List<Row> rows, boolean past) {
    double[] bearings = rows.stream().mapToDouble(row -> row.number("shift_bearing")).toArray();
    double east = 0;
    double north = 0;
    for (double bearing : bearings) {
      east += Math.sin(Math.toRadians(bearing));
      north += Math.cos(Math.toRadians(bearing));
    }
    double mean = Math.toDegrees(Math.atan2(east, north));
    for (double bearing : bearings) {
      if (!(Math.abs(Math.IEEEremainder(bearing - mean, 360)) <= AGREEING_DEGREES)) {
        return "";
      }
    }
    long kilometres = Math.round(spread(rows, "shift_km").getAverage());
    return kilometres == 0
        ? ""
        : ", and its centre %s about %s km %s"
            .formatted(
                past ? "has moved" : "moves",
                Words.number((double) kilometres),
                Words.direction(mean));
  }

  private static DoubleSummaryStatistics spread(List<Row> rows, String column) {
    return rows.stream()
        .mapToDouble(row -> row.number(column))
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
