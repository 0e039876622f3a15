package org.rangecast.projection.change;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.jspecify.annotations.Nullable;
import org.rangecast.mapping.Area;
import org.rangecast.mapping.Drawing;
import org.rangecast.mapping.DrawnMap;
import org.rangecast.mapping.Tally;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.Time;
import org.rangecast.model.maps.Change;
import org.rangecast.model.table.CsvOutput;

/**
 * The output {@code areas.csv}. Change and shift run from the earlier time to the later, over the
 * cells that both maps have, so that a coast drawn differently is not taken for a change.
 */
public final class AreaTable {
  private static final List<String> HEADER =
      List.of(
          ("scenario group time mapped_km2 suitable_km2 suitable_cells centre_longitude"
                  + " centre_latitude stable_suitable_km2 gain_km2 loss_km2 stable_unsuitable_km2"
                  + " net_change_percent shift_km shift_bearing")
              .split(" "));

  /** What was counted in one scenario's maps. */
  public record Row(Scenario scenario, Tally presence, @Nullable Tally change) {
    public static Row of(Scenario scenario, Drawing drawing) {
      return new Row(
          scenario,
          drawing.map(ChangeJob.PRESENCE).tally(),
          drawing.find(ChangeJob.CHANGE).map(DrawnMap::tally).orElse(null));
    }
  }

  private AreaTable() {}

  public static void write(List<Row> rows, OutputStream out) throws IOException {
    try (var csv = new CsvOutput(out, HEADER)) {
      for (Row row : rows) {
        Scenario scenario = row.scenario();
        Area suitable = row.presence().areas().get(1);
        List<Object> cells = new ArrayList<>();
        Collections.addAll(cells, scenario.name(), scenario.group(), scenario.time());
        Collections.addAll(cells, row.presence().total().km2(), suitable.km2(), suitable.cells());
        Collections.addAll(cells, suitable.longitude(), suitable.latitude());
        Tally change = row.change();
        cells.addAll(
            change == null
                ? Collections.nCopies(HEADER.size() - cells.size(), Double.NaN)
                : changes(change.areas(), scenario.time()));
        csv.row(cells);
      }
    }
  }

  private static List<Double> changes(List<Area> byCode, Time time) {
    Area stable = byCode.get(Change.STABLE_SUITABLE.code(time));
    Area gain = byCode.get(Change.GAIN.code(time));
    Area loss = byCode.get(Change.LOSS.code(time));
    Area earlier = stable.plus(loss);
    Area later = stable.plus(gain);
    GeodesicData shift =
        Geodesic.WGS84.Inverse(
            earlier.latitude(), earlier.longitude(), later.latitude(), later.longitude());
    return List.of(
        stable.km2(),
        gain.km2(),
        loss.km2(),
        byCode.get(Change.STABLE_UNSUITABLE.code(time)).km2(),
        earlier.cells() == 0 ? Double.NaN : 100 * (gain.km2() - loss.km2()) / earlier.km2(),
        shift.s12 / 1000,
        shift.s12 > 0 ? (shift.azi1 + 360) % 360 : Double.NaN);
  }
}
