package org.rangecast.ingest.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rangecast.ingest.records.SpeciesNames;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;
import org.rangecast.model.table.ColumnNames;
import org.rangecast.model.table.Table;

/**
 * An independent survey: records with a column of species, a table with one 0/1 column for each
 * species, or for a study of one species a table that names none.
 */
public final class Survey {
  private final String name;
  private final SampleRows rows;
  private final List<String> species;
  private final double[] response;

  private Survey(
      InputFile file,
      PlaceTable places,
      SurveySettings settings,
      List<Variable> variables,
      LayerNames layers) {
    name = file.baseName();
    Crs crs = places.crs() == null && inDegrees(places) ? Crs.WGS84 : places.crs();
    rows =
        new SampleRows(places, crs, SampleRows.predictorsOf(places, variables, layers), null, null);
    String stated = settings.species();
    species =
        (stated == null
                ? places.species("")
                : Collections.nCopies(places.table().rows(), SpeciesNames.tidy(stated)))
            .stream().map(ColumnNames::fold).toList();
    Table table = places.table();
    int column =
        settings.response() == null ? responseColumn(places) : table.require(settings.response());
    response =
        column >= 0
            ? places.response(column)
            : IntStream.range(0, table.rows()).mapToDouble(row -> 1).toArray();
  }

  /**
   * Reads at most {@code mostRows} rows of each of a study's surveys.
   *
   * @param variables the predictors of the prepared table, if the study has one
   */
  public static List<Survey> all(
      Study study, LocalFiles files, List<Variable> variables, LayerNames layers, int mostRows) {
    List<Survey> surveys = new ArrayList<>();
    for (SurveySettings settings : settingsOf(study)) {
      for (InputFile file : study.filesOf(settings.file())) {
        surveys.add(
            new Survey(
                file,
                PlaceTable.read(file, files, settings, null, mostRows),
                settings,
                variables,
                layers));
      }
    }
    return surveys;
  }

  /** The entries of a study's {@code surveys}. */
  public static List<SurveySettings> settingsOf(Study study) {
    return study.has("/surveys")
        ? List.of(study.section("/surveys", SurveySettings[].class))
        : List.of();
  }

  /** The file's name, for messages. */
  public String source() {
    return rows.places().table().source();
  }

  /** What was assumed in reading it. */
  public List<String> notices() {
    return rows.places().notices();
  }

  /**
   * What the survey says of a species, whose name may differ in case and punctuation.
   *
   * @param only whether the study has no other species
   */
  public Optional<Observations> of(String speciesName, boolean only) {
    PlaceTable places = rows.places();
    int own = places.table().indexOf(speciesName);
    double[] values = own >= 0 ? places.response(own) : response;
    String folded = ColumnNames.fold(speciesName);
    boolean all =
        own >= 0 || (only && species.stream().allMatch(String::isEmpty) && !hasSpeciesColumns());
    int[] taken =
        IntStream.range(0, values.length)
            .filter(row -> !Double.isNaN(values[row]) && (all || species.get(row).equals(folded)))
            .toArray();
    return taken.length == 0
        ? Optional.empty()
        : Optional.of(
            rows.take(
                name, taken, row -> values[row] == 1 ? SampleKind.PRESENCE : SampleKind.ABSENCE));
  }

  /** Without a response, a 0/1 column that is no predictor may belong to some other species. */
  private boolean hasSpeciesColumns() {
    Table table = rows.places().table();
    List<String> predictors = rows.predictors() == null ? List.of() : rows.predictors().names();
    return Arrays.stream(response).allMatch(value -> value == 1)
        && IntStream.range(0, table.columns().size())
            .filter(j -> ColumnNames.indexOf(predictors, table.columns().get(j)) < 0)
            .mapToObj(j -> table.texts(j).stream().distinct().sorted().toList())
            .anyMatch(List.of("0", "1")::equals);
  }

  private static int responseColumn(PlaceTable places) {
    List<String> columns = places.table().columns();
    int status = places.mapping().indexOf(Term.STATUS);
    boolean darwinCore =
        status >= 0 && ColumnNames.fold(columns.get(status)).equals("occurrencestatus");
    return IntStream.range(0, columns.size())
        .filter(j -> ColumnAliases.isResponse(columns.get(j)))
        .findFirst()
        .orElse(darwinCore ? status : -1);
  }

  private static boolean inDegrees(PlaceTable places) {
    return places.mapping().hasCoordinates()
        && 2 * Arrays.stream(places.x()).filter(x -> Math.abs(x) > 360).count() < places.x().length
        && 2 * Arrays.stream(places.y()).filter(y -> Math.abs(y) > 180).count() < places.y().length;
  }
}
