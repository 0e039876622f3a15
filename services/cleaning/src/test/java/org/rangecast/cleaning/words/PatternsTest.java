package org.rangecast.cleaning.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
  @ParameterizedTest
  @CsvSource({
    "planted,Planted here,true",
    "\\bplanted,transplanted,false",
    "cant [A-Z],cant B,true",
    "cant [A-Z],cant b,false",
    "colou?r,COLOR,true",
    "oak|pine,Pine,true",
    "exótica,exotica,false",
    "exótica,exo\u0301tica,true",
    "na,NA,false",
    "(a+)+$,aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!,false"
  })
  void caseMattersOnlyToAPatternWithACapital(String pattern, String text, boolean found) {
    assertThat(
            new Patterns(List.of(pattern), List.of()).foundIn(new String[] {text}, new int[] {0}))
        .isEqualTo(found);
  }
}
