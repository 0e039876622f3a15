package org.rangecast.standalone.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.standalone.demo.DemoStudy;
import org.rangecast.standalone.system.Child;
import org.rangecast.testkit.Csv;

/** {@code run --species} with no file: GBIF is a stand-in, and WorldClim is in the cache. */
final class SpeciesRunIT {
  @Test
  void aNameAloneGivesAMapAndItsCitations(@TempDir Path folder) throws IOException {
    DemoStudy.write(folder);
    Path cache = Files.createDirectories(folder.resolve("cache/layers"));
    try (var zip = new ZipOutputStream(Files.newOutputStream(cache.resolve("wc2.1_10m_bio.zip")))) {
      zip.putNextEntry(new ZipEntry("synthetic.tif"));
      Files.copy(folder.resolve("synthetic-present.tif"), zip);
    }
    Path out = folder.resolve("out");
    try (var gbif = new GbifStandIn()) {
      List<String> places = DemoPlaces.unrecorded(folder);
      for (int key = 0; key < 30; key++) {
        String[] place = places.get(key * places.size() / 30).split(",", -1);
        gbif.add(key, Double.parseDouble(place[0]), Double.parseDouble(place[1]));
      }
      var environment =
          Map.of(
              "RANGECAST_FEEDS_GBIF_URL",
              gbif.url(),
              "RANGECAST_WORLDCLIM_URL",
              "off",
              "RANGECAST_CACHE",
              folder.resolve("cache").toString());
      Child.rangecast(environment, "run", "--species", "Abies alba", "--out", out).succeeded();
    }
    assertThat(out.resolve("Abies_alba/projection/present/suitability.tif")).isNotEmptyFile();
    assertThat(Csv.read(out.resolve("citations.csv")).texts("records")).containsExactly("30");
    assertThat(out.resolve("citations.md")).content().contains("GBIF Abies alba, accessed on");
  }
}
