package org.rangecast.cleaning.gazetteer;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.rangecast.geo.vector.Feature;
import org.rangecast.geo.vector.VectorLayer;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.Table;
import org.rangecast.model.table.TableReader;

/**
 * The places, outlines and words of a study: its own where it brings them, else the bundled ones.
 */
public final class Gazetteer {
  /** Regular expressions that suggest cultivation, and those that deny it. */
  public record CultivationWords(List<String> cultivated, List<String> vetoes) {}

  /** What was read, by its content, so that a study's species share it. */
  private static final Cache<List<Object>, Object> LOADED =
      CacheBuilder.newBuilder().maximumSize(32).softValues().build();

  /** Natural Earth gives France, Norway and Kosovo no ISO code, but has these other fields. */
  private static final List<String> COUNTRY_FIELDS =
      List.of("iso_a3", "iso3", "adm0_a3", "gid_0", "iso_a2", "name");

  private final Map<Reference, OwnReference> own;
  private final LocalFiles files;
  private final Supplier<Optional<Places>> institutions;

  /** {@code institutions} is asked only if the study brings none of its own. */
  public Gazetteer(Study study, LocalFiles files, Supplier<Optional<Places>> institutions) {
    own = ownOf(study);
    this.files = files;
    this.institutions = institutions;
  }

  /** The references that a study brings. */
  public static Map<Reference, OwnReference> ownOf(Study study) {
    Map<Reference, OwnReference> own = new EnumMap<>(Reference.class);
    for (Reference reference : Reference.values()) {
      JsonNode node = study.document().at("/cleaning/references/" + reference.key());
      if (node.isObject()) {
        own.put(
            reference,
            new OwnReference(
                study.fileOf(node.path("file").asText()),
                node.path("x").textValue(),
                node.path("y").textValue(),
                node.path("field").textValue()));
      }
    }
    return own;
  }

  public boolean isOwn(Reference reference) {
    return own.containsKey(reference);
  }

  /** Reads a reference, to find any fault in its file. */
  public void check(Reference reference) {
    switch (reference) {
      case CAPITALS, CENTROIDS, INSTITUTIONS, CITIES, HOTSPOTS -> places(reference);
      case LAND, URBAN -> outline(reference);
      case COUNTRIES -> countries();
      case RANGES -> ranges();
      case CULTIVATED -> cultivationWords();
    }
  }

  /** Capitals, centroids, cities, institutions or hotspots; the last two may be missing. */
  public Optional<Places> places(Reference reference) {
    OwnReference file = own.get(reference);
    if (file != null) {
      return Optional.of(load(reference, () -> file.places(files, reference)));
    } else if (reference == Reference.INSTITUTIONS) {
      return institutions.get();
    }
    return reference.onlyFromUser()
        ? Optional.empty()
        : Optional.of(load(reference, () -> Bundled.places(reference.key())));
  }

  /** The land or the urban areas. */
  public Outline outline(Reference reference) {
    return load(reference, () -> new Outline(polygons(reference).geometries()));
  }

  /** Each country's outline, by the code that {@link CountryCodes#orOwn} gives. */
  public Map<String, Outline> countries() {
    return load(
        Reference.COUNTRIES,
        () -> {
          VectorLayer layer = polygons(Reference.COUNTRIES);
          List<String> fields =
              COUNTRY_FIELDS.stream()
                  .map(name -> ColumnNames.indexOf(layer.fields(), name))
                  .filter(index -> index >= 0)
                  .map(layer.fields()::get)
                  .toList();
          String first =
              field(Reference.COUNTRIES, layer, fields.isEmpty() ? "iso_a3" : fields.get(0));
          return outlinesBy(
              layer,
              feature ->
                  Stream.concat(Stream.of(first), fields.stream())
                      .flatMap(name -> CountryCodes.orOwn(feature.text(name)).stream())
                      .findFirst()
                      .orElse(""));
        });
  }

  /** Each species' range, by its name as {@link ColumnNames#fold} gives it. */
  public Map<String, Outline> ranges() {
    return load(
        Reference.RANGES,
        () -> {
          VectorLayer layer = polygons(Reference.RANGES);
          int found =
              Math.max(
                  ColumnAliases.find(layer.fields(), Term.SPECIES),
                  ColumnNames.indexOf(layer.fields(), "sci_name"));
          String field =
              field(Reference.RANGES, layer, found < 0 ? "species" : layer.fields().get(found));
          return outlinesBy(layer, feature -> ColumnNames.fold(feature.text(field)));
        });
  }

  public CultivationWords cultivationWords() {
    OwnReference file = own.get(Reference.CULTIVATED);
    List<List<String>> rows =
        load(
            Reference.CULTIVATED,
            () -> file == null ? Bundled.rows("cultivation-words.csv") : wordsIn(file));
    Function<String, List<String>> list =
        name ->
            rows.stream().filter(row -> row.get(0).equals(name)).map(row -> row.get(1)).toList();
    return new CultivationWords(list.apply("cultivated"), list.apply("not_cultivated"));
  }

  private List<List<String>> wordsIn(OwnReference reference) {
    Table table = TableReader.readUntrimmed(reference.file(), files);
    int list = table.require("list");
    int pattern = table.require("pattern");
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      String name = Cells.trim(table.text(row, list));
      if (!name.matches("(not_)?cultivated")) {
        throw table.fault(
            row,
            list,
            Cells.quote(name) + " is not a list.",
            "Write cultivated or not_cultivated.");
      }
      rows.add(List.of(name, table.text(row, pattern)));
    }
    return rows;
  }

  private VectorLayer polygons(Reference reference) {
    OwnReference file = own.get(reference);
    if (file == null && reference.onlyFromUser()) {
      throw new IllegalStateException("The study was not checked for its " + reference.key());
    }
    return file == null ? load("world", Bundled::countries) : file.polygons(files);
  }

  private String field(Reference reference, VectorLayer layer, String fallback) {
    OwnReference file = own.get(reference);
    String name = file == null || file.field() == null ? fallback : file.field();
    return layer.fields().get(ColumnNames.require(layer.source(), layer.fields(), name));
  }

  private static Map<String, Outline> outlinesBy(VectorLayer layer, Function<Feature, String> key) {
    Map<String, List<Geometry>> shapes = new HashMap<>();
    layer
        .features()
        .forEach(
            f -> shapes.computeIfAbsent(key.apply(f), name -> new ArrayList<>()).add(f.geometry()));
    Map<String, Outline> outlines = new HashMap<>();
    shapes.forEach((name, parts) -> outlines.put(name, new Outline(parts)));
    return outlines;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A key always has one loader.
  private <T> T load(Object what, Supplier<T> loader) {
    List<Object> key =
        List.of(what, Optional.ofNullable(what instanceof Reference r ? own.get(r) : null));
    Object value = LOADED.getIfPresent(key);
    if (value == null) {
      value = loader.get();
      LOADED.put(key, value);
    }
    return (T) value;
  }
}
