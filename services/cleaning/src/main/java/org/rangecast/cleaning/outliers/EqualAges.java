package org.rangecast.cleaning.outliers;

import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.Missing;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.records.Records;

/** Flags a fossil whose least age is not below its greatest. */
public record EqualAges(Missing missing) implements RecordTest {
  @Override
  public String explanation() {
    return "The fossil's least and greatest ages are equal or reversed"
        + (missing.flags() ? ", or missing." : ".");
  }

  @Override
  public Finding run(Records records, Context context) {
    return Ages.test(
        records,
        ages ->
            Finding.of(
                records.where(
                    i -> Double.isNaN(ages.range(i)) ? missing.flags() : ages.range(i) <= 0)));
  }
}
