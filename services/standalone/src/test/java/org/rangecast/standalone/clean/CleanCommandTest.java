package org.rangecast.standalone.clean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.testkit.Csv;
import picocli.CommandLine;

class CleanCommandTest {
  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  @Test
  void theFileReplacesTheStudysButKeepsItsSettings() throws IOException {
    Path study =
        write(
            "study.yaml",
            "occurrences: {file: gone.csv, columns: {x: o, y: n}}\ncleaning: {tests: [equal]}");

    clean(write("a.csv", "species,o,n\nA,1.5,2.5\nB,3.5,3.5\nA,,\n"), study);

    assertThat(Csv.read(folder.resolve("out/records.csv")).texts("flags"))
        .containsExactly("", "equal", "invalid");
    assertThat(printed.toString()).contains("Kept 1 of 3 records", "a.csv, line 4");
  }

  @Test
  void pointsOfAVectorFileAreRecords() throws IOException {
    String points =
        """
        {"type": "FeatureCollection", "features": [
          {"properties": {"species": "A", "x": 9}, "geometry": {"type": "Point", "coordinates": [1.5, 2.5]}},
          {"properties": {"species": "A"}, "geometry": {"type": "LineString", "coordinates": [[1, 2], [3, 4]]}}]}""";

    clean(write("a.geojson", points), write("study.yaml", "cleaning: {tests: [invalid]}"));

    assertThat(Csv.read(folder.resolve("out/records.csv")).texts("x")).containsExactly("1.5", "");
    assertThat(printed.toString()).contains("LineString, not one point");
  }

  @Test
  void aSecondCleaningLeavesNoStaleTableAndNeverReplacesItsInput() throws IOException {
    Path study = write("study.yaml", "cleaning: {tests: [equal]}");
    clean(write("a.csv", "species,x,y\nA,3.5,3.5\n"), study);
    assertThat(folder.resolve("out/removed/equal.csv")).exists();

    clean(write("a.csv", "species,x,y\nA,3.5,4.5\n"), study);

    assertThat(folder.resolve("out/removed/equal.csv")).doesNotExist();
    assertThatThrownBy(() -> clean(folder.resolve("out/records.csv"), study))
        .hasMessageContaining("would replace this file");
  }

  private void clean(Path records, Path study) throws IOException {
    var command = new CleanCommand();
    var line =
        new CommandLine(command).setOut(new PrintWriter(printed)).setErr(new PrintWriter(printed));
    line.parseArgs(
        records.toString(), "--out", folder.resolve("out").toString(), "--study", study.toString());
    assertThat(command.call()).isZero();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
