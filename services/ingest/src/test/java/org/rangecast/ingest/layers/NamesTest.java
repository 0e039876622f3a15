package org.rangecast.ingest.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.layers.Time;
import org.rangecast.model.study.InputFile;

class NamesTest {
  @ParameterizedTest
  @CsvSource({
    "wc2.1_2.5m_bio_7, bio_7",
    "wc2.1_10m_bioc_ACCESS-CM2_ssp126_2041-2060_12, bio_12",
    "wc2.1_30s_elev, elev",
    "wc2.1_10m_tmin_03, tmin_03",
    "cclgmbi15, bio_15",
    "he85bi7010, bio_10",
    "CHELSA_bio10_1981-2010_V.2.1, bio_10",
    "CHELSA_bio10_01, bio_1",
    "CHELSA_gfdl-esm4_ssp126_bio04_2041-2070_V.2.1, bio_4",
    "CHELSA_PMIP_CCSM4_BIO_09, bio_9",
    "CHELSA_gdd5_2041-2070_gfdl-esm4_ssp126_V.2.1, gdd5",
    "bio1, bio1",
    "biomass_10, biomass_10"
  })
  void providersNamesAreShortened(String name, String expected) {
    assertEquals(expected, LayerNames.shorten(name));
  }

  @ParameterizedTest
  @CsvSource({
    "wc2.1_10m_bioc_ACCESS-CM2_ssp126_2041-2060.tif, 2041-2060_ssp126_ACCESS-CM2, FUTURE, false",
    "CHELSA_gfdl-esm4_ssp370_bio04_2071-2100_V.2.1.tif, 2071-2100_ssp370_gfdl-esm4, FUTURE, false",
    "cc85bi701.tif, 2070_rcp85_cc, FUTURE, false",
    "mrmidbi12.tif, MH_mr, PAST, false",
    "CHELSA_LGM_IPSL-CM5A-LR.tif, LGM_IPSL-CM5A-LR, PAST, false",
    "CHELSA_PMIP_MIROC-ESM_BIO_01.tif, LGM_MIROC-ESM, PAST, false",
    "climate/1901-1930.tif, 1901-1930, PAST, false",
    "climate/21ka.tif, 21ka, PAST, false",
    "paleo/cold.tif, cold, PAST, false",
    "climate/2070.tif, 2070, FUTURE, false",
    "warm & dry.tif, warm_dry, FUTURE, true"
  })
  void aScenarioIsReadFromItsPath(String path, String name, Time time, boolean guessed) {
    var entry = new LayerSettings.Entry(List.of(path), null, null, null, null, null, null);
    var file = new InputFile(path, Map.of(), ArtifactRef.of("0000", 0), List.of());
    var found = ScenarioNames.of(entry, path, file);
    assertEquals(
        List.of(name, time, guessed),
        List.of(found.scenario().name(), found.scenario().time(), found.guessed()));
  }
}
