package org.rangecast.cleaning.plan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.cells.Duplicate;
import org.rangecast.cleaning.cells.NoData;
import org.rangecast.cleaning.cells.SameCell;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.gazetteer.Reference;
import org.rangecast.cleaning.outliers.AgeRange;
import org.rangecast.cleaning.outliers.EqualAges;
import org.rangecast.cleaning.outliers.Outlier;
import org.rangecast.cleaning.outliers.SpaceTimeOutlier;
import org.rangecast.cleaning.outlines.Country;
import org.rangecast.cleaning.outlines.Range;
import org.rangecast.cleaning.outlines.Sea;
import org.rangecast.cleaning.outlines.Urban;
import org.rangecast.cleaning.places.NearPlaces;
import org.rangecast.cleaning.rows.Absent;
import org.rangecast.cleaning.rows.Equal;
import org.rangecast.cleaning.rows.Imprecise;
import org.rangecast.cleaning.rows.Invalid;
import org.rangecast.cleaning.rows.NoSpecies;
import org.rangecast.cleaning.rows.Uncertain;
import org.rangecast.cleaning.rows.Year;
import org.rangecast.cleaning.rows.Zero;
import org.rangecast.cleaning.words.Cultivated;
import org.rangecast.cleaning.words.Fossil;
import org.rangecast.cleaning.words.Inaturalist;

/** Every cleaning test, in the order in which they run: validity first and repeats last. */
public enum Flag {
  INVALID(Invalid.class),
  NO_SPECIES(NoSpecies.class),
  EQUAL(Equal.class),
  ZERO(Zero.class),
  IMPRECISE(Imprecise.class),
  UNCERTAIN(Uncertain.class),
  ABSENT(Absent.class),
  YEAR(Year.class),
  CAPITAL(NearPlaces.Capital.class, Reference.CAPITALS),
  CENTROID(NearPlaces.Centroid.class, Reference.CENTROIDS),
  GBIF(NearPlaces.Gbif.class),
  INSTITUTION(NearPlaces.Institution.class, Reference.INSTITUTIONS),
  CITY(NearPlaces.City.class, Reference.CITIES),
  HOTSPOT(NearPlaces.Hotspot.class, Reference.HOTSPOTS),
  SEA(Sea.class, Reference.LAND),
  URBAN(Urban.class, Reference.URBAN),
  COUNTRY(Country.class, Reference.COUNTRIES),
  RANGE(Range.class, Reference.RANGES),
  OUTLIER(Outlier.class),
  EQUAL_AGES(EqualAges.class),
  AGE_RANGE(AgeRange.class),
  SPACE_TIME_OUTLIER(SpaceTimeOutlier.class),
  FOSSIL(Fossil.class),
  CULTIVATED(Cultivated.class, Reference.CULTIVATED),
  INATURALIST(Inaturalist.class),
  NO_DATA(NoData.class),
  DUPLICATE(Duplicate.class),
  SAME_CELL(SameCell.class);

  final Class<? extends RecordTest> test;
  final @Nullable Reference reference;

  Flag(Class<? extends RecordTest> test) {
    this(test, null);
  }

  Flag(Class<? extends RecordTest> test, @Nullable Reference reference) {
    this.test = test;
    this.reference = reference;
  }

  /** Its name in studies and results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Flag labelled(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  boolean needsLayers() {
    return this == NO_DATA || this == SAME_CELL;
  }
}
