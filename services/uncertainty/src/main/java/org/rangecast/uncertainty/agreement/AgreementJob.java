package org.rangecast.uncertainty.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.MapJob;
import org.rangecast.mapping.MapKind;
import org.rangecast.mapping.Painter;
import org.rangecast.mapping.StoredMaps;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.Time;
import org.rangecast.model.maps.Change;
import org.rangecast.model.maps.MapSet;
import org.rangecast.uncertainty.extrapolation.ExtrapolationJob;

/**
 * A group's trust map, and for a past or future the agreement of its climate models. The votes
 * behind trust are the climate models, or for a scenario that is alone in its group, its consensus
 * and its fits' quartiles. Unanimity would grow rarer with every fit added.
 *
 * @param present the present's suitability; null for the present itself
 */
public record AgreementJob(
    Grid grid,
    Time time,
    @Nullable ArtifactRef present,
    List<Member> members,
    double threshold,
    List<Integer> atLeast,
    Change.Colours changeColours,
    Trust.Colours trustColours)
    implements MapJob {
  public static final MapKind<AgreementJob> KIND =
      new MapKind<>("agreement-maps", 1, AgreementJob.class, "mapping agreement and trust");
  public static final String TRUST = "trust.tif";
  public static final String AGREEMENT = "agreement.tif";

  private static final String COUNTS = "counts.tif";
  private static final int MOST_IN_A_BYTE = 254;

  /** One scenario's maps: suitability, the fits' quartiles, MOP's basic and unseen categories. */
  public record Member(
      ArtifactRef suitability,
      @Nullable ArtifactRef quartiles,
      ArtifactRef outOfRange,
      @Nullable ArtifactRef unseen) {}

  @Override
  public List<MapFile> files() {
    List<MapFile> files = new ArrayList<>();
    files.add(MapFile.classes(TRUST, "Trust", grid, trustColours.classes()).withAreas());
    if (present != null) {
      var classes = Votes.classes(members.size(), time, changeColours);
      files.add(MapFile.classes(AGREEMENT, "Agreement on change", grid, classes).withAreas());
      List<String> changes =
          Stream.of(Change.values()).map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
      files.add(counts(COUNTS, "Climate models that give each change", changes, members.size()));
      List<String> outcomes =
          Stream.concat(changes.stream(), Stream.of("suitable", "unsuitable")).toList();
      for (int least : atLeast) {
        String title = "Outcomes that at least " + least + " of the climate models give";
        files.add(counts(nameOf(least), title, outcomes, 1));
      }
    }
    return files;
  }

  @Override
  public double nanosPerCell() {
    return 100 + 50.0 * members.size();
  }

  @Override
  public Painter open(Artifacts artifacts) {
    var maps = new StoredMaps(artifacts);
    return (tile, canvas) -> {
      double[] suitable = new double[tile.cells()];
      for (Member member : members) {
        add(MapSet.suitable(maps.read(member.suitability(), tile), threshold), suitable);
      }
      canvas.put(TRUST, trust(suitable, maps, tile));
      if (present != null) {
        double[] today = MapSet.suitable(maps.read(present, tile), threshold);
        paintAgreement(new Votes(members.size(), time, today, suitable), canvas);
      }
    };
  }

  private void paintAgreement(Votes votes, Painter.Canvas canvas) {
    canvas.put(AGREEMENT, votes.summary());
    List<double[]> counts = Stream.of(Change.values()).map(votes::count).toList();
    canvas.put(COUNTS, counts.toArray(double[][]::new));
    for (int least : atLeast) {
      canvas.put(
          nameOf(least),
          Stream.concat(counts.stream(), Stream.of(votes.suitable(), votes.unsuitable()))
              .map(count -> MapSet.suitable(count, least))
              .toArray(double[][]::new));
    }
  }

  private double[] trust(double[] byClimateModel, StoredMaps maps, Window tile) {
    double[] suitable = byClimateModel.clone();
    int votes = members.size();
    ArtifactRef quartiles = members.get(0).quartiles();
    if (quartiles != null) {
      // The consensus votes too, since an ensemble can fall below all of its fits. A cell that
      // a correction set to 0 stays unsuitable, whatever the fits say.
      double[] shown = maps.read(members.get(0).suitability(), tile);
      for (double[] quartile : maps.bands(quartiles, tile)) {
        double[] vote = MapSet.suitable(quartile, threshold);
        Arrays.setAll(vote, cell -> shown[cell] == 0 ? byClimateModel[cell] : vote[cell]);
        add(vote, suitable);
        votes++;
      }
    }
    boolean[] outside = outside(maps, tile);
    for (int cell = 0; cell < suitable.length; cell++) {
      if (!Double.isNaN(suitable[cell])) {
        suitable[cell] = Trust.of(suitable[cell], votes, outside[cell]).code();
      }
    }
    return suitable;
  }

  private boolean[] outside(StoredMaps maps, Window tile) {
    boolean[] outside = new boolean[tile.cells()];
    for (Member member : members) {
      mark(maps.read(member.outOfRange(), tile), 1, outside);
      ArtifactRef unseen = member.unseen();
      if (unseen != null) {
        mark(maps.read(unseen, tile), ExtrapolationJob.UNSEEN_AND_USED, outside);
      }
    }
    return outside;
  }

  private MapFile counts(String name, String title, List<String> bands, double most) {
    var style = MapStyle.ramp(MapStyle.VIRIDIS, 0.0, most);
    CellType type = most > MOST_IN_A_BYTE ? CellType.UINT16 : CellType.BYTE;
    return MapFile.bands(name, title, grid, bands, type, style);
  }

  private static String nameOf(int least) {
    return "at-least-" + least + ".tif";
  }

  private static void add(double[] values, double[] sums) {
    for (int cell = 0; cell < sums.length; cell++) {
      sums[cell] += values[cell];
    }
  }

  private static void mark(double[] codes, int code, boolean[] marks) {
    for (int cell = 0; cell < marks.length; cell++) {
      marks[cell] |= codes[cell] == code;
    }
  }
}
