package org.rangecast.standalone.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.consensus.SelectedModel;
import org.rangecast.model.fitted.FittedModel;
import org.rangecast.model.fitted.MaxentModel;
import org.rangecast.model.fitted.MaxentTerm;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.layers.ArrayStack;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.Time;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.SampleKind;
import org.rangecast.model.sample.Samples;
import org.rangecast.model.sample.Variable;
import org.rangecast.testkit.Csv;
import org.rangecast.testkit.Reference;

/** The models, layers and maps of kuenm2's Myrcia example. */
final class Kuenm2 {
  static final List<String> CLIMATE = List.of("bio_1", "bio_7", "bio_12", "bio_15");

  private Kuenm2() {}

  /** The models of {@code maxnet_exact} or {@code glm}, with the present and eight futures. */
  static Mapped.Inputs futures(String folder) {
    List<Variable> variables = new ArrayList<>(CLIMATE.stream().map(Variable::continuous).toList());
    variables.add(Variable.category("SoilType"));
    Map<Scenario, LayerStack> layers = new LinkedHashMap<>();
    ArrayStack present = raster("data/myrcia/Current_variables.tif");
    layers.put(Scenario.PRESENT, stack(present.grid(), variables, present.values().columns()));
    for (String period : List.of("2041-2060", "2081-2100")) {
      for (String pathway : List.of("ssp126", "ssp585")) {
        for (String gcm : List.of("ACCESS-CM2", "MIROC6")) {
          String file = "data/myrcia/wc2.1_10m_bioc_%s_%s_%s.tif".formatted(gcm, pathway, period);
          double[][] columns = present.values().columns().clone();
          System.arraycopy(raster(file).values().columns(), 0, columns, 0, CLIMATE.size());
          layers.put(
              Scenario.of(Time.FUTURE, period, pathway, gcm),
              stack(present.grid(), variables, columns));
        }
      }
    }
    return inputs(
        "calibration/" + folder + "/final_models.json", "calibration.csv", variables, layers);
  }

  /** One model with the present and seven glacial climates. */
  static Mapped.Inputs past() {
    List<String> names = List.of("bio1", "bio12", "bio15", "bio7");
    List<Variable> variables = names.stream().map(Variable::continuous).toList();
    ArrayStack present = raster("data/myrcia/Current_CHELSA.tif");
    Map<Scenario, LayerStack> layers = new LinkedHashMap<>();
    layers.put(Scenario.PRESENT, new ArrayStack(present.grid(), present.values().select(names)));
    Predictors glacial = expected("past/lgm_resampled");
    for (String gcm :
        glacial.names().stream().map(name -> name.replaceAll("/.*", "")).distinct().toList()) {
      double[][] columns =
          glacial.select(names.stream().map(n -> gcm + "/" + n).toList()).columns();
      layers.put(
          Scenario.of(Time.PAST, "LGM", null, gcm), stack(present.grid(), variables, columns));
    }
    return inputs("projection/past/models.json", "calibration_chelsa.csv", variables, layers);
  }

  /** An expected file's bands, with scenarios under Rangecast's names. */
  static Predictors expected(String name) {
    List<Variable> bands =
        Reference.csv("expected/projection/" + name + ".bands.csv").texts("name").stream()
            .map(band -> band.replaceAll("Future_|Past_", "").replace("Present", "present"))
            .map(Variable::continuous)
            .toList();
    return new Predictors(bands, raster("expected/projection/" + name + ".tif").values().columns());
  }

  private static Mapped.Inputs inputs(
      String models, String table, List<Variable> variables, Map<Scenario, LayerStack> layers) {
    JsonNode stored = Reference.json("expected/" + models);
    List<SelectedModel> selected = new ArrayList<>();
    for (var model : stored.get("models").properties()) {
      List<String> names = List.of(model.getValue().get("variables").asText().split(" "));
      List<FittedModel> replicates =
          IntStream.rangeClosed(1, 4)
              .mapToObj(r -> fit(model.getValue().at("/fits/Replicate_" + r), names))
              .toList();
      selected.add(new SelectedModel(model.getKey(), "maxent", replicates.get(0), replicates));
    }
    Csv rows = Reference.csv("data/myrcia/" + table);
    List<SampleKind> kinds =
        rows.texts("pr_bg").stream()
            .map(text -> text.equals("1") ? SampleKind.PRESENCE : SampleKind.BACKGROUND)
            .toList();
    double[][] columns =
        variables.stream().map(v -> rows.numbers(v.name())).toArray(double[][]::new);
    double[] nowhere = new double[kinds.size()];
    var samples =
        new Samples(kinds, nowhere, nowhere, new Predictors(variables, columns), null, List.of());
    return new Mapped.Inputs(
        selected, samples, layers, stored.at("/thresholds/consensus/median").asDouble());
  }

  /** A cloglog GLM has the form of a Maxent model whose α is the intercept and whose H is 0. */
  private static FittedModel fit(JsonNode stored, List<String> variables) {
    double alpha = stored.path("alpha").asDouble();
    List<MaxentTerm> terms = new ArrayList<>();
    for (JsonNode term : stored.get("terms")) {
      String kind = term.get("kind").asText().toUpperCase(Locale.ROOT);
      double coefficient = term.get("coefficient").asDouble();
      if (kind.equals("INTERCEPT")) {
        alpha = coefficient;
      } else {
        String other = term.path("var2").textValue();
        terms.add(
            new MaxentTerm(
                MaxentTerm.Kind.valueOf(kind),
                term.get("var").asText(),
                other,
                null,
                null,
                null,
                coefficient));
      }
    }
    double[] unused = new double[variables.size()];
    return new MaxentModel(
        variables, unused, unused, false, alpha, stored.path("entropy").asDouble(), 0, 0, terms);
  }

  private static ArrayStack stack(Grid grid, List<Variable> variables, double[][] columns) {
    return new ArrayStack(grid, new Predictors(variables, columns));
  }

  private static ArrayStack raster(String file) {
    try (var raster = RasterFile.open(Reference.path(file))) {
      return new ArrayStack(raster.grid(), raster.readAll());
    }
  }
}
