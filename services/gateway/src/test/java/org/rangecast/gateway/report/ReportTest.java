package org.rangecast.gateway.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;
import org.rangecast.runtime.local.FolderStore;
import org.rangecast.runtime.store.ArtifactSpace;
import org.rangecast.runtime.store.SharedArtifacts;

class ReportTest {
  private static final String MARKUP = "</script><img src=x onerror=\"alert(1)\"><!--";

  private SharedArtifacts shared;
  private ArtifactSpace artifacts;

  @BeforeEach
  void openStore(@TempDir Path folder) {
    shared =
        new SharedArtifacts(
            new FolderStore(folder.resolve("objects")), folder.resolve("temporary"));
    artifacts = shared.open();
  }

  @AfterEach
  void closeStore() {
    artifacts.close();
    shared.close();
  }

  private SpeciesRun cleaned(String name, String folder) {
    List<OutputFile> files =
        List.of(
            file(folder + "/cleaning/records.csv", "row,x,y,kept,flags\n1,3,4,true,\n"),
            file(
                folder + "/cleaning/summary.json", "{\"records\": 1, \"kept\": 1, \"tests\": []}"));
    return new SpeciesRun(name, folder, Status.DONE, null, Map.of(), List.of(), files);
  }

  private OutputFile file(String path, String content) {
    return new OutputFile(path, artifacts.putBytes(content.getBytes(UTF_8)));
  }

  private String report(String name, List<SpeciesRun> species) {
    JsonNode study = Json.MAPPER.createObjectNode().put("name", name);
    var run =
        new RunRecord(
            "id",
            name,
            Status.DONE,
            null,
            null,
            "2026-01-01T00:00:00Z",
            null,
            null,
            species,
            List.of(name),
            List.of(),
            study,
            Map.of(),
            Map.of(name, "hash"));
    var out = new ByteArrayOutputStream();
    Report.write(run, artifacts, out);
    return out.toString(UTF_8);
  }

  private static List<String> found(String pattern, String html) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(html)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static JsonNode manifest(String html) {
    return Json.parse(
        found("id=\"manifest\">(.*?)</script>", html).get(0).getBytes(UTF_8), JsonNode.class);
  }

  @Test
  void markupInAnyTextStaysText() {
    var failed =
        new SpeciesRun(MARKUP, "b", Status.FAILED, MARKUP, Map.of(), List.of(MARKUP), List.of());
    String html = report(MARKUP, List.of(cleaned(MARKUP, "a"), failed));

    assertThat(html).doesNotContain("<img src=x").contains("Failed: &lt;/script&gt;&lt;img");
    assertThat(manifest(html).at("/species/1/error").asText()).isEqualTo(MARKUP);
  }

  @Test
  void aMapThatCannotBeDrawnIsLeftOutWithAWarning() {
    List<OutputFile> files = List.of(file("a/projection/present/suitability.tif", "not a map"));
    var species = new SpeciesRun("A", "a", Status.DONE, null, Map.of(), List.of(), files);

    assertThat(report("study", List.of(species)))
        .contains("such as projection/present/suitability.tif, could not be drawn")
        .doesNotContain("data-view=\"a/");
  }

  @Test
  void thePolicyAdmitsExactlyThePagesScriptsAndNoRequest() throws NoSuchAlgorithmException {
    String html = report("study", List.of());

    List<String> scripts = found("<script>(.*?)</script>", html);
    assertThat(found("'sha256-([^']+)'", html)).hasSameSizeAs(scripts);
    for (String script : scripts) {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      assertThat(html).contains("'sha256-" + Base64.getEncoder().encodeToString(hash) + "'");
    }
    assertThat(html)
        .contains("default-src 'none'")
        .doesNotContain("<script src", "rel=\"stylesheet\"");
  }

  @Test
  void everySpeciesOfALargeStudyIsAnsweredAndTheFirstHundredAreDrawn() {
    List<SpeciesRun> species =
        IntStream.range(0, 130).mapToObj(i -> cleaned("S " + i, "S_" + i)).toList();
    String html = report("many", species);

    assertThat(found("<p>(Records: 1 of 1 record was kept\\.)", html)).hasSize(130);
    assertThat(found("data-view=\"(S_\\d+)/cleaning/records.csv", html)).hasSize(100);
    assertThat(manifest(html).path("omitted").asInt()).isEqualTo(30);
    assertThat(report("many", species)).isEqualTo(html);
  }
}
