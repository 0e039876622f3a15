package org.rangecast.gateway.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.artifact.Json;

class AnswerTest {
  private static final String AREAS =
      "scenario,group,time,mapped_km2,suitable_km2,gain_km2,net_change_percent,centre_longitude,centre_latitude,shift_km,shift_bearing\n";

  @TempDir Path folder;
  private final Map<String, Path> files = new HashMap<>();

  private void file(String path, String content) throws IOException {
    files.put(path, Files.writeString(folder.resolve("file" + files.size()), content));
  }

  private List<String> answer() {
    return Answer.of(Findings.of(new Outputs.Local(files))).stream()
        .map(Answer.Statement::text)
        .toList();
  }

  @Test
  void itSaysWhereAndHowMuchChangeForTheMildestAndTheWorstFuture() throws IOException {
    file(
        "projection/areas.csv",
        AREAS
            + """
            present,present,present,1000000,123456,,,-50.24,-25.06,,
            a,2041-2060_ssp126,future,,,,-4,,,10,10
            b,2041-2060_ssp126,future,,,,3,,,10,200
            c,2081-2100_ssp126,future,,,,-20,,,10,10
            d,2081-2100_ssp585,future,,,,-45.2,,,70,350
            e,2081-2100_ssp585,future,,,,-60,,,90,20
            f,LGM,past,,,,12,,,300,130
            """);
    assertThat(answer())
        .containsExactly(
            "About 123,000 km² is suitable today, 12% of the mapped area, centred near 25.1°S, 50.2°W.",
            "By 2041–2060 under SSP1-2.6, the suitable area ranges from a loss of 4% to a gain of 3% across 2 climate models."
                + " By 2081–2100 under SSP5-8.5, the suitable area shrinks by 45% to 60% across 2 climate models, and its centre moves about 80 km north."
                + " Since LGM, the suitable area has grown by 12%, and its centre has moved about 300 km south-east.");
  }

  @Test
  void anEmptyRangeHasNoCentreAndNoPercentage() throws IOException {
    file(
        "projection/areas.csv",
        AREAS + "present,present,present,10,0,,,,,,\na,2050,future,10,4,4,,1,1,,\n");
    assertThat(answer())
        .containsExactly(
            "No cell of the map is suitable today.",
            "By 2050, up to 4 km² is gained where nothing was suitable.");
  }

  @Test
  void aTestThatDidNotRunIsSaidSoAndIsLeftOutOfTheMethods() throws IOException {
    file(
        "cleaning/summary.json",
        """
        {"records": 1200, "kept": 1100, "tests": [{"flag": "zero", "flagged": 1},
          {"flag": "sea", "flagged": 99}, {"flag": "urban", "flagged": 0, "not_run": "No layer."}]}
        """);
    assertThat(answer())
        .containsExactly(
            "1,100 of 1,200 records were kept. Flagged most often: sea (99) and zero (1). Tests not run: urban.");
    Findings findings = Findings.of(new Outputs.Local(files));
    Methods methods = Methods.of(findings, files.keySet(), Json.MAPPER.createObjectNode(), "1.0");
    assertThat(methods.paragraph())
        .contains("‘zero’ and ‘sea’ (Zizka et al. 2019)")
        .doesNotContain("urban");
    assertThat(methods.references()).singleElement().asString().startsWith("Zizka, A.");
  }

  @Test
  void aNewVersionSaysWhatItsRecordsChanged() throws IOException {
    file(
        "changes/changes.json",
        "{\"records\": {\"added\": 3, \"withdrawn\": 1}, \"refitted\": true, \"unexpected\": 2}");
    assertThat(answer())
        .containsExactly(
            "3 records added and 1 record withdrawn; the model was refitted."
                + " The last map called the place of 2 new records unsuitable.");
  }

  @Test
  void theMethodsSayWhenSamplingBiasWasCorrected() throws IOException {
    file(
        "calibration/summary.json",
        "{\"zeros\": \"target_group\", \"selected\": [{\"algorithm\": \"small_maxents\"}]}");
    Findings findings = Findings.of(new Outputs.Local(files));
    assertThat(Methods.of(findings, files.keySet(), Json.MAPPER.createObjectNode(), "").paragraph())
        .contains("(Phillips et al. 2009)", "small Maxent models (Breiner et al. 2015)");
  }

  @Test
  void aWeakModelOnFewRecordsIsCalledSo() throws IOException {
    file(
        "calibration/summary.json",
        """
        {"auc": 0.63, "presences": 4, "candidates": 1, "selected": [{"algorithm": "forest"}]}
        """);
    assertThat(answer().get(0)).contains("poorly (AUC 0.63", "With only 4 presences");
    assertThat(answer().get(1)).isEqualTo("1 model (random forest), fitted to 4 presences.");
  }
}
