package org.rangecast.ingest.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangecast.model.event.Species;

class NamesAndYearsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Araucaria angustifolia (Bertol.) Kuntze|Araucaria angustifolia",
        "Quercus  robur L.|Quercus robur",
        "cyanocorax caeruleus|Cyanocorax caeruleus",
        "Puma concolor couguar (Kerr, 1792)|Puma concolor couguar",
        "Oenothera gigas de Vries|Oenothera gigas",
        "Abies magnifica A.Murray var. shastensis Lemmon|Abies magnifica var. shastensis",
        "Abies magnifica var. shastensis Lemmon|Abies magnifica var. shastensis",
        "Myrcia sp. A|Myrcia sp. A",
        "Myrcia species B|Myrcia species B",
        "awt01|awt01"
      })
  void authorsAreLeftOffAndNothingElse(String written, String name) {
    assertThat(SpeciesNames.withoutAuthors(written)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1995-03-08",
        "8/3/1995",
        "08.03.1995",
        "8 Mar 1995",
        "March 8, 1995",
        "19950308",
        "1995-03/1996-01",
        "34766",
        "1995"
      })
  void everySpellingGivesTheYear(String date) {
    assertThat(Years.ofDate(date)).isEqualTo(1995);
    assertThat(Years.ofYear(date)).isEqualTo(1995);
  }

  @Test
  void aYearOfTwoDigitsIsNotGuessed() {
    assertThat(Years.ofDate("8/3/95")).isNaN();
  }

  @Test
  void foldersAvoidOneAnotherAndReservedNames() {
    assertThat(
            SpeciesFolders.of(
                List.of(
                    "A b", "a/B", "A b 2", "../x", "Unnamed", "report.html", "ingest", "NUL", "")))
        .extracting(Species::folder)
        .containsExactly(
            "unnamed",
            "_x",
            "A_b",
            "A_b_2",
            "NUL_2",
            "Unnamed_2",
            "a_B_3",
            "ingest_2",
            "report_html");
  }

  @Property(seed = "4", tries = 100)
  void foldersDifferEvenWithoutCase(
      @ForAll @Size(max = 12)
          List<@Chars({'a', 'A', '2', '_', '.', '/', 'é'}) @StringLength(min = 1, max = 3) String>
              names) {
    assertThat(SpeciesFolders.of(names))
        .hasSize(Set.copyOf(names).size())
        .extracting(species -> species.folder().toLowerCase(Locale.ROOT))
        .doesNotHaveDuplicates()
        .allMatch(folder -> folder.matches("[\\p{L}\\d_]+"));
  }
}
