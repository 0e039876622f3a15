package org.rangecast.gateway.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TableViewTest {
  private static InputStream csv(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Test
  void cellsGetTheirTypesAndTextStaysAsTheUserWroteIt() throws IOException {
    String table =
        "a,b,c,d,e,f,g,h\n0.123456789,1234567.89,007,'=1+1,true,,12345678901234567890,1.0E-7\n";
    byte[] json = TableView.sample(csv(table), name -> true, "", 10).encode(3);
    assertThat(new String(json, UTF_8))
        .contains("[[0.123,1234567.8,\"007\",\"=1+1\",true,null,\"12345678901234567890\",1.0E-7]]");
  }

  @Property(seed = "3", tries = 500)
  void aShortenedNumberIsRightToItsDigits(
      @ForAll int mantissa, @ForAll @IntRange(min = -30, max = 20) int power) {
    double value = mantissa / 7.0 * Math.pow(10, power);
    String text = Double.toString(value);

    assertThat(Digits.isNumber(text)).isTrue();
    assertThat(Double.parseDouble(Digits.shorten(text, 5)))
        .isCloseTo(value, within(Math.abs(value) * 1e-4));
  }

  @Property(seed = "2", tries = 40)
  void aSampleKeepsEveryRareRowAndTheOrder(
      @ForAll @IntRange(min = 1, max = 900) int rows,
      @ForAll @IntRange(min = 10, max = 50) int most)
      throws IOException {
    String body =
        IntStream.range(0, rows)
            .mapToObj(i -> i + "," + (i % 100 == 0) + ",x\n")
            .collect(Collectors.joining());
    var view =
        TableView.sample(
            csv("row,rare,other\n" + body), name -> !name.equals("other"), "rare", most);

    int rare = (rows + 99) / 100;
    assertThat(view.total()).isEqualTo(rows);
    assertThat(view.columns()).containsExactly("row", "rare");
    assertThat(view.numbers("row")).isSorted().hasSize(rare + Math.min(most, rows - rare));
    assertThat(view.rows()).filteredOn(row -> row.get(1).equals("true")).hasSize(rare);
  }
}
