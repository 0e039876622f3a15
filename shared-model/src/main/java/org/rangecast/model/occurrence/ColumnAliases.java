package org.rangecast.model.occurrence;

import java.util.List;
import java.util.regex.Pattern;
import org.rangecast.model.table.ColumnNames;

/**
 * The names under which providers and people give each term: those of GBIF, speciesLink, iDigBio,
 * BIEN, iNaturalist and the Paleobiology Database among them. The most trusted comes first.
 */
public final class ColumnAliases {
  private static final Pattern PREFIX =
      Pattern.compile("^(dwc|dcterms|idigbio|gbif):|^https?://.*/");

  /** What may follow the name of a coordinate, as in {@code Latitude (WGS84)}. */
  private static final String UNITS =
      "(dd|dec|decimal|deg|degrees|decimaldegrees|dms|wgs84|m|n|e)*";

  private ColumnAliases() {}

  /** The position of the column that most likely holds a term, or -1. */
  public static int find(List<String> columns, Term term) {
    return first(columns, aliasesOf(term), term == Term.X || term == Term.Y ? UNITS : "");
  }

  /** As {@link #find} for x or y in a projected system, where longitudes will not do. */
  public static int findProjected(List<String> columns, Term axis) {
    String aliases = axis == Term.X ? "x easting utmx utme east" : "y northing utmy utmn north";
    int index = first(columns, aliases, UNITS);
    return index >= 0 ? index : find(columns, axis);
  }

  /** Whether a column's name says that it marks presences with 1 and other places with 0. */
  public static boolean isResponse(String column) {
    return ColumnNames.fold(column)
        .matches("prab|prbg|pa|occ|presence|present|presenceabsence|observed|response");
  }

  private static int first(List<String> columns, String aliases, String suffix) {
    List<String> folded =
        columns.stream()
            .map(name -> ColumnNames.fold(PREFIX.matcher(name).replaceFirst("")))
            .toList();
    for (String alias : aliases.split(" ", -1)) {
      int index = alias.isEmpty() ? -1 : folded.indexOf(alias);
      if (index >= 0) {
        return index;
      }
      for (int j = 0; j < folded.size() && !suffix.isEmpty(); j++) {
        if (folded.get(j).startsWith(alias)
            && folded.get(j).substring(alias.length()).matches(suffix)) {
          return j;
        }
      }
    }
    return -1;
  }

  private static String aliasesOf(Term term) {
    return switch (term) {
      case SPECIES ->
          "species scrubbedspeciesbinomial acceptedscientificname scientificname canonicalname"
              + " acceptedname matchedname speciesname actualspeciesname taxonname taxon binomial"
              + " latinname especie espece nombrecientifico nomecientifico nomscientifique sp spp";
      case X ->
          "decimallongitude longitude lon long lng longitud geopointlon ddlon ddlong x pointx"
              + " xcoord coordx easting verbatimlongitude";
      case Y ->
          "decimallatitude latitude lat latitud geopointlat ddlat y pointy ycoord coordy northing"
              + " verbatimlatitude";
      case ID -> "recordid gbifid id occurrenceno occurrenceid uuid";
      case DATE ->
          "eventdate datecollected observedon collectiondate observationdate date fecha data"
              + " verbatimeventdate";
      case YEAR -> "year yearcollected ano anio annee jahr";
      case UNCERTAINTY ->
          "coordinateuncertaintyinmeters coordinateuncertainty publicpositionalaccuracy"
              + " positionalaccuracy uncertainty uncertaintym";
      case STATUS -> "occurrencestatus status";
      case BASIS -> "basisofrecord observationtype";
      case COUNTRY_CODE -> "countrycode countryiso3 isocountrycode iso3 iso2 cc";
      case COUNTRY -> "country countryname placecountryname pais pays";
      case PROVINCE -> "stateprovince placestatename state province estado";
      case LOCALITY -> "locality placeguess localidad localidade localite verbatimlocality";
      case HABITAT -> "habitat";
      case REMARKS -> "occurrenceremarks remarks notes description";
      case DATASET -> "datasetname dataset";
      case INSTITUTION -> "institutioncode custodialinstitutioncodes";
      case COLLECTION -> "collectioncode";
      case CATALOG_NUMBER -> "catalognumber";
      case MIN_AGE -> "minma lateage";
      case MAX_AGE -> "maxma earlyage";
      case GROUP -> "";
    };
  }
}
