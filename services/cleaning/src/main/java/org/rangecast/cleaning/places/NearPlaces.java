package org.rangecast.cleaning.places;

import java.util.List;
import java.util.function.UnaryOperator;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.gazetteer.Places;
import org.rangecast.cleaning.gazetteer.Reference;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.study.Length;
import org.rangecast.model.table.Cells;

/** The tests that flag a record at most a radius from a listed place, along the ellipsoid. */
public final class NearPlaces {
  private NearPlaces() {}

  /** Near a capital, where records that name only their country are often put. */
  public record Capital(Length radius) implements RecordTest {
    @Override
    public String explanation() {
      return within(radius, "a country's capital");
    }

    @Override
    public Finding run(Records records, Context context) {
      return near(records, context, Reference.CAPITALS, radius, places -> places);
    }
  }

  /** Whose centres {@link Centroid} tests. */
  public enum Region {
    COUNTRY,
    PROVINCE,
    BOTH
  }

  /** Near the centre of a country or province. */
  public record Centroid(Length radius, Region of) implements RecordTest {
    @Override
    public String explanation() {
      return within(
          radius,
          switch (of) {
            case COUNTRY -> "the centre of a country";
            case PROVINCE -> "the centre of a province";
            case BOTH -> "the centre of a country or province";
          });
    }

    @Override
    public Finding run(Records records, Context context) {
      List<String> kinds = of == Region.BOTH ? List.of() : List.of(of.name());
      return near(
          records, context, Reference.CENTROIDS, radius, places -> chosen(places, kinds, "type"));
    }
  }

  /** Near GBIF's office in Copenhagen. */
  public record Gbif(Length radius) implements RecordTest {
    private static final Places OFFICE = new Places(List.of(new Places.Place(12.58, 55.67, "")));

    @Override
    public String explanation() {
      return within(radius, "GBIF's office");
    }

    @Override
    public Finding run(Records records, Context context) {
      return near(records, OFFICE, radius);
    }
  }

  /** Near a collection, where specimens are kept and plants and animals live in care. */
  public record Institution(Length radius) implements RecordTest {
    @Override
    public String explanation() {
      return within(radius, "a museum, herbarium, zoo or botanic garden");
    }

    @Override
    public Finding run(Records records, Context context) {
      return near(records, context, Reference.INSTITUTIONS, radius, places -> places);
    }
  }

  /** Near the centre of a large city. */
  public record City(Length radius) implements RecordTest {
    @Override
    public String explanation() {
      return within(radius, "the centre of a city");
    }

    @Override
    public Finding run(Records records, Context context) {
      return near(records, context, Reference.CITIES, radius, places -> places);
    }
  }

  /** Near coordinates that are artificially common, in the chosen groups or in any. */
  public record Hotspot(Length radius, List<String> taxa) implements RecordTest {
    @Override
    public String explanation() {
      return within(radius, "coordinates that are artificially common");
    }

    @Override
    public Finding run(Records records, Context context) {
      return near(
          records, context, Reference.HOTSPOTS, radius, places -> chosen(places, taxa, "taxa"));
    }
  }

  private static String within(Length radius, String place) {
    return "The place is within " + Wording.of(radius) + " of " + place + ".";
  }

  private static Places chosen(Places places, List<String> kinds, String column) {
    for (String kind : kinds) {
      if (places.ofKind(kind::equalsIgnoreCase).all().isEmpty()) {
        throw new InputFault(
            "No reference place has %s in the column %s.".formatted(Cells.quote(kind), column),
            "Correct the test's setting, or add that column to the reference.");
      }
    }
    return kinds.isEmpty()
        ? places
        : places.ofKind(kind -> kinds.stream().anyMatch(kind::equalsIgnoreCase));
  }

  private static Finding near(
      Records records,
      Context context,
      Reference reference,
      Length radius,
      UnaryOperator<Places> choice) {
    return context
        .gazetteer()
        .places(reference)
        .map(places -> near(records, choice.apply(places), radius))
        .orElseGet(
            () ->
                Finding.notRun(
                    "There is no list of "
                        + reference.key()
                        + ": none was given or could be fetched."));
  }

  private static Finding near(Records records, Places places, Length radius) {
    Places.Discs discs = places.within(radius);
    return Finding.of(records.where(i -> discs.cover(records.x(i), records.y(i))));
  }
}
