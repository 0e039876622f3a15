package org.rangecast.cleaning.outliers;

import java.util.function.Function;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;

/** The least and greatest age of each fossil, in millions of years; NaN where missing. */
record Ages(double[] least, double[] greatest) {
  /** Runs a test on the records' ages, or reports that they have none. */
  static Finding test(Records records, Function<Ages, Finding> test) {
    int least = records.layout().indexOf(Term.MIN_AGE);
    int greatest = records.layout().indexOf(Term.MAX_AGE);
    return least < 0 || greatest < 0
        ? Finding.withoutColumn("least or of greatest ages")
        : test.apply(new Ages(records.numbers(least), records.numbers(greatest)));
  }

  double range(int index) {
    return greatest[index] - least[index];
  }
}
