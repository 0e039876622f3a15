package org.rangecast.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.zip.ZipInputStream;
import okhttp3.MediaType;
import okhttp3.MultipartBody;
import okhttp3.RequestBody;
import org.junit.jupiter.api.Test;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.Status;

/** The routes as a program uses them, with every reply held against the contract. */
class RoutesIT {
  private static final String STUDY =
      "name: routes é\noccurrences: [{file: data/récords.csv}]\ncleaning: {tests: [invalid]}\n";

  private final Server server = SharedServer.get();
  private final Http http = server.http();

  private static RequestBody text(String text) {
    return RequestBody.create(text.getBytes(StandardCharsets.UTF_8), MediaType.get("text/plain"));
  }

  private Http.Reply submit(MultipartBody.Builder form) {
    Http.Reply reply =
        http.send("POST", "/api/v1/studies", form.setType(MultipartBody.FORM).build());
    Contracts.checkReply("post", "/api/v1/studies", reply);
    return reply;
  }

  private RunRecord run(String records) {
    Http.Reply reply =
        submit(
            new MultipartBody.Builder()
                .addFormDataPart("study", STUDY)
                .addFormDataPart("files", "récords.csv", text(records)));
    assertThat(reply.status()).as(reply.text()).isEqualTo(202);
    return Results.await(server.client(), reply.json().path("id").asText());
  }

  @Test
  void aRunsFilesComeWholeByRangeAndInAZip() throws IOException {
    RunRecord run = run("species,x,y\nÅ b,1.5,2.5\n");
    String url = "/api/v1/runs/" + run.id();
    Contracts.checkReply("get", "/api/v1/runs/{id}", http.get(url));
    Contracts.checkReply("get", "/api/v1/runs", http.get("/api/v1/runs"));
    assertThat(http.get(url + "/study").text()).isEqualTo(STUDY);

    String path = run.species().get(0).folder() + "/cleaning/records.csv";
    Http.Reply whole = http.get(url + "/files/" + path);
    assertThat(whole.text())
        .startsWith("row,species,x,y,kept,flags")
        .contains("1,Å b,1.5,2.5,true");
    Http.Reply part = http.get(url + "/files/" + path, "Range", "bytes=4-10");
    assertThat(part.status()).isEqualTo(206);
    assertThat(part.bytes()).isEqualTo(Arrays.copyOfRange(whole.bytes(), 4, 11));

    var names = new ArrayList<String>();
    try (var zip =
        new ZipInputStream(new ByteArrayInputStream(http.get(url + "/files.zip").bytes()))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    assertThat(names).contains("run.json", "report.html", path);
  }

  @Test
  void moreSpeciesThanRunAtOnceAllEnd() {
    var records = new StringBuilder("species,x,y\n");
    for (int species = 0; species < 40; species++) {
      records.append("s").append(species).append(",1.5,2.5\n");
    }
    assertThat(run(records.toString()).species())
        .hasSize(40)
        .allMatch(one -> one.status() == Status.DONE);
  }

  @Test
  void aFileThatCannotBeReadFailsItsRunWithTheCause() {
    RunRecord run = run("a,b\n1,2\n");
    assertThat(run.status()).isEqualTo(Status.FAILED);
    assertThat(run.error()).contains("data/récords.csv");
  }

  @Test
  void aFaultInTheStudyIsAProblemThatPointsAtTheSetting() {
    Http.Reply reply =
        submit(
            new MultipartBody.Builder()
                .addFormDataPart("study", STUDY + "partition: {backgrund: 5}"));
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.json().path("pointer").asText()).isEqualTo("/partition/backgrund");
    assertThat(submit(new MultipartBody.Builder().addFormDataPart("study", STUDY)).text())
        .contains("Upload it");
    Contracts.checkReply(
        "post", "/api/v1/studies/check", http.send("POST", "/api/v1/studies/check", text(STUDY)));
  }

  @Test
  void whatDoesNotExistIsAProblemToo() {
    Http.Reply reply = http.get("/api/v1/runs/..%2Fsteps");
    assertThat(reply.status()).isEqualTo(404);
    Contracts.checkReply("get", "/api/v1/runs/{id}", reply);
  }

  @Test
  void aForeignHostOrOriginIsRefused() {
    assertThat(http.get("/api/v1/runs", "Host", "example.org").status()).isEqualTo(403);
    assertThat(http.get("/", "Host", "example.org").status()).isEqualTo(403);
    assertThat(
            http.send("POST", "/api/v1/demo", text(""), "Origin", "https://example.org").status())
        .isEqualTo(403);
  }
}
