package org.rangecast.gateway.provenance;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangecast.gateway.changes.OutputTable;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.run.Release;
import org.rangecast.model.run.SpeciesRun;

/** Answers the elements of ODMAP from a species' settings and output files. */
final class OdmapAnswers {
  private static final String NONE = "None";
  private static final String AUTHOR = "";

  private final Provenance provenance;
  private final SpeciesRun result;
  private final JsonNode cleaning;
  private final JsonNode partition;
  private final JsonNode calibration;
  private final JsonNode evaluations;
  private final JsonNode maps;
  private final List<Odmap.Answer> answers = new ArrayList<>();
  private String section = "";
  private String subsection = "";

  OdmapAnswers(Provenance provenance, SpeciesRun result, Artifacts artifacts) {
    this.provenance = provenance;
    this.result = result;
    cleaning = OutputTable.json(artifacts, result.file("cleaning/summary.json"));
    partition = OutputTable.json(artifacts, result.file("partition/summary.json"));
    calibration = OutputTable.json(artifacts, result.file("calibration/summary.json"));
    evaluations =
        OutputTable.json(artifacts, result.file("calibration/evaluation.json")).path("evaluations");
    maps = OutputTable.json(artifacts, result.file("projection/maps.json"));
  }

  List<Odmap.Answer> all() {
    overview();
    biodiversityData();
    predictorData();
    model();
    assessment();
    prediction();
    return answers;
  }

  private void overview() {
    section = "Overview";
    under("Authorship")
        .add("Study title", provenance.study())
        .leave("Author names", "Contact", "Study link");
    under("Model objective")
        .add(
            "Model objective",
            transfers()
                ? "Forecast and transfer"
                : maps.isMissingNode() ? AUTHOR : "Mapping and interpolation")
        .add("Target output", "Continuous suitability, and suitable against unsuitable habitat");
    under("Focal Taxon").add("Focal Taxon", provenance.species());
    under("Location").leave("Location");
    under("Scale of Analysis")
        .add("Spatial extent", extent())
        .add("Spatial resolution", resolution())
        .leave("Temporal extent", "Temporal resolution", "Boundary");
    under("Biodiversity data")
        .leave("Observation type")
        .add("Response data type", hasRealAbsences() ? "presence/absence" : "presence-only");
    under("Predictors").leave("Predictor types");
    under("Hypotheses").leave("Hypotheses");
    under("Assumptions").leave("Model assumptions");
    under("Algorithms")
        .add(
            "Modelling techniques",
            calibration
                .path("selected")
                .valueStream()
                .map(model -> model.path("algorithm").asText())
                .distinct()
                .collect(Collectors.joining(", ")))
        .add(
            "Model complexity",
            "%s of %s candidates selected."
                .formatted(
                    calibration.path("selected").size(), calibration.path("candidates").asText()))
        .add("Model averaging", averaging());
    under("Workflow").add("Model workflow", notes(partition) + " " + notes(calibration));
    under("Software")
        .add("Software", "Rangecast " + Release.VERSION)
        .add(
            "Code availability",
            "The study's settings, with the seed " + setting("/seed") + ", are in provenance.json.")
        .leave("Data availability");
  }

  private void biodiversityData() {
    section = "Data";
    under("Biodiversity data")
        .add("Taxon names", provenance.species())
        .leave("Taxonomic reference system", "Ecological level")
        .add("Data sources", sources())
        .leave("Sampling design")
        .add(
            "Sample size",
            "%s presences, %s absences and %s background points"
                .formatted(
                    partition.path("presences").asInt(),
                    partition.path("absences").asInt(),
                    partition.path("background").asInt()))
        .add("Clipping", Words.or(setting("/partition/area"), NONE))
        .add(
            "Scaling",
            partition.path("thinned_out").asInt() == 0
                ? "No record was thinned out."
                : partition.path("thinned_out").asInt()
                    + " records were thinned out. "
                    + setting("/partition/thin"))
        .add("Cleaning", cleaning())
        .add(
            "Absence data",
            partition.path("absences").asInt() == 0
                ? NONE
                : hasRealAbsences()
                    ? "Given with the records."
                    : "Pseudo-absences: " + setting("/partition/absences"))
        .add(
            "Background data",
            partition.path("background").asInt() == 0
                ? NONE
                : has("/samples")
                    ? "Given with the samples."
                    : "Drawn from the area, with the setting " + setting("/partition/background"))
        .add("Errors and biases", String.join(" ", result.warnings()));
    under("Data partitioning")
        .add(
            "Training data",
            "All samples for the full fits. Replicates: "
                + Words.or(Words.of(calibration.path("replicates")), NONE))
        .add(
            "Validation data",
            "Cross-validation on %d splits, by the method %s."
                .formatted(
                    partition.at("/folds/counts").size(), partition.at("/folds/method").asText()))
        .add(
            "Test data",
            Words.or(
                String.join(", ", provenance.settings().path("surveys").findValuesAsText("file")),
                NONE));
  }

  private void predictorData() {
    Footprint footprint = provenance.footprint();
    under("Predictor variables")
        .add("Predictor variables", Words.of(partition.path("variables")))
        .add("Data sources", Words.or(setting("/layers/present"), setting("/samples/file")))
        .add("Spatial extent", extent())
        .add("Spatial resolution", resolution())
        .add(
            "Coordinate reference system",
            footprint == null ? AUTHOR : footprint.grid().crs().definition())
        .leave("Temporal extent", "Temporal resolution", "Data processing", "Errors and biases")
        .add(
            "Dimension reduction",
            has("/calibration/components")
                ? "Principal components: " + setting("/calibration/components")
                : NONE);
    if (transfers()) {
      under("Transfer data")
          .leave("Data sources")
          .add("Spatial extent", extent())
          .add("Spatial resolution", resolution())
          .leave("Temporal extent", "Temporal resolution")
          .add(
              "Models and scenarios",
              String.join(", ", maps.path("scenarios").findValuesAsText("name")))
          .add("Data processing", "Aligned to the present's grid; see ingest/layers.csv.")
          .add("Quantification of Novelty", novelty());
    }
  }

  private void model() {
    section = "Model";
    under("Variable pre-selection")
        .add(
            "Variable pre-selection",
            "Variables left out: "
                + Words.or(Words.of(partition.path("dropped_variables")), "none"));
    under("Multicollinearity")
        .add(
            "Multicollinearity",
            Words.or(setting("/partition/collinearity"), "Not screened before fitting."));
    under("Model settings")
        .add(
            "Model settings (fitting)",
            selected(
                model ->
                    Words.of(model.path("settings"))
                        + " with "
                        + Words.of(model.path("variables"))))
        .add("Model settings (extrapolation)", Words.of(maps.path("extrapolation")));
    under("Model estimates")
        .add("Coefficients", "In calibration/models/.")
        .add(
            "Parameter uncertainty",
            "Replicates: " + Words.or(Words.of(calibration.path("replicates")), NONE))
        .add("Variable importance", pointer("calibration/importance.csv"));
    under("Model selection - model averaging - ensembles")
        .add("Model selection", selected(model -> model.path("reason").asText()))
        .add("Model averaging", averaging())
        .add("Model ensembles", Words.or(Words.of(calibration.path("ensemble")), NONE));
    under("Analysis and Correction of non-independence")
        .leave("Spatial autocorrelation", "Temporal autocorrelation", "Nested data");
    under("Threshold selection")
        .add(
            "Threshold selection",
            maps.has("threshold") && has("/projection/threshold")
                ? Words.of(maps.get("threshold")) + ", as the study sets it"
                : Words.of(calibration.path("threshold"))
                    + ", by the rule "
                    + Words.of(calibration.path("threshold_rule")));
  }

  private void assessment() {
    section = "Assessment";
    under("Performance statistics")
        .add("Performance on training data", performance("training"))
        .add("Performance on validation data", Words.scores(calibration, "auc", "tss", "omission"))
        .add("Performance on test data", Words.or(performance("survey"), NONE));
    under("Plausibility check")
        .add("Response shapes", pointer("calibration/response-curves.csv"))
        .leave("Expert judgement");
  }

  private void prediction() {
    section = "Prediction";
    under("Prediction output")
        .add(
            "Prediction unit",
            "Suitability on the " + calibration.path("scale").asText() + " scale")
        .add("Post-processing", Words.or(Words.of(maps.path("overprediction")), NONE));
    under("Uncertainty quantification")
        .add("Algorithmic uncertainty", variance("models", "selected models"))
        .leave("Input data uncertainty")
        .add("Parameter uncertainty", variance("replicates", "replicates"))
        .add("Scenario uncertainty", variance("gcms", "climate models"))
        .add("Novel environments", maps.isMissingNode() ? AUTHOR : novelty());
  }

  private String cleaning() {
    if (cleaning.isMissingNode()) {
      return "None: the samples were fitted as given.";
    }
    String tests =
        cleaning
            .path("tests")
            .valueStream()
            .filter(test -> !test.has("not_run"))
            .map(
                test ->
                    test.path("flag").asText()
                        + " "
                        + test.path("flagged").asInt()
                        + (test.path("removes").asBoolean() ? "" : " (warning only)"))
            .collect(Collectors.joining(", "));
    return "%d of %d records were kept. Flagged by each test: %s."
        .formatted(cleaning.path("kept").asInt(), cleaning.path("records").asInt(), tests);
  }

  private String sources() {
    var sources =
        new ArrayList<>(
            provenance
                .settings()
                .path(has("/samples") ? "samples" : "occurrences")
                .findValuesAsText("file"));
    Provenance.Fed fed = provenance.fed();
    if (fed != null) {
      sources.addAll(fed.feeds());
      sources.add("version " + fed.datasetVersion() + " of the records from feeds");
    }
    return String.join(", ", sources) + ". See citations.md.";
  }

  private String performance(String kind) {
    return evaluations
        .valueStream()
        .filter(one -> one.path("kind").asText().equals(kind))
        .map(
            one ->
                one.path("name").asText()
                    + ": "
                    + Words.scores(one.path("evaluation"), "auc", "max_tss", "boyce"))
        .collect(Collectors.joining("; "));
  }

  private String selected(Function<JsonNode, String> about) {
    return calibration
        .path("selected")
        .valueStream()
        .map(
            model -> model.path("id").asText() + ": " + about.apply(model).replaceFirst("\\.$", ""))
        .collect(Collectors.joining("; "));
  }

  private String averaging() {
    return calibration.has("ensemble")
        ? "An ensemble: " + Words.of(calibration.get("ensemble"))
        : "The " + calibration.path("statistic").asText() + " over the fits of the selected models";
  }

  private String novelty() {
    return "Cells outside the training ranges are mapped in mop-basic.tif and trust.tif"
        + (provenance.settings().at("/uncertainty/mess").asBoolean()
            ? ", and MESS in mess.tif."
            : ".");
  }

  private String variance(String name, String among) {
    String file = "variance-" + name + ".tif";
    return provenance.maps().stream().anyMatch(map -> map.path().endsWith("/" + file))
        ? "The variability among " + among + " is mapped in " + file + "."
        : "Not assessed.";
  }

  private String extent() {
    Footprint footprint = provenance.footprint();
    return footprint == null
        ? AUTHOR
        : Stream.of(footprint.west(), footprint.east(), footprint.south(), footprint.north())
                .map(Words::number)
                .collect(Collectors.joining(", "))
            + " (xmin, xmax, ymin, ymax)";
  }

  private String resolution() {
    Footprint footprint = provenance.footprint();
    if (footprint == null) {
      return AUTHOR;
    }
    Grid grid = footprint.grid();
    double unit = grid.crs().geographic() ? 1 : CoordinateSystems.metresPerUnit(grid.crs()) / 1000;
    return Words.number(grid.cellWidth() * unit)
        + " by "
        + Words.number(grid.cellHeight() * unit)
        + (grid.crs().geographic() ? " degrees" : " km");
  }

  private boolean hasRealAbsences() {
    return partition.path("absences").asInt() > 0 && !has("/partition/absences");
  }

  private boolean transfers() {
    return maps.path("scenarios").size() > 1;
  }

  private String pointer(String path) {
    return result.file(path).isPresent() ? "In " + path + "." : "Not assessed.";
  }

  private static String notes(JsonNode summary) {
    return summary
        .path("notes")
        .valueStream()
        .map(JsonNode::asText)
        .collect(Collectors.joining(" "));
  }

  private boolean has(String pointer) {
    return !provenance.settings().at(pointer).isMissingNode();
  }

  private String setting(String pointer) {
    return Words.of(provenance.settings().at(pointer));
  }

  private OdmapAnswers under(String heading) {
    subsection = heading;
    return this;
  }

  private OdmapAnswers add(String element, String value) {
    answers.add(new Odmap.Answer(section, subsection, element, value.strip()));
    return this;
  }

  private OdmapAnswers leave(String... elements) {
    Stream.of(elements).forEach(element -> add(element, AUTHOR));
    return this;
  }
}
