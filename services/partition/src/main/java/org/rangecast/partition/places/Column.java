package org.rangecast.partition.places;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.CsvOutput;

/** One variable and its values. */
public record Column(Variable variable, double[] values) {
  public static Column of(Predictors table, int position) {
    return new Column(table.variables().get(position), table.columns()[position]);
  }

  /** A value as the user wrote it: a category's text, or else the number. */
  public static String text(Variable variable, double value) {
    return variable.labels().isEmpty() || Double.isNaN(value)
        ? CsvOutput.number(value)
        : variable.labels().get((int) value);
  }

  /**
   * The same values in another table's codes, as each table numbers its text categories on its own.
   * A label that the other lacks is added after its labels. Where the other has only numbers, a
   * label that is no number becomes a missing value.
   */
  public Column codedLike(Variable other) {
    if (variable.labels().equals(other.labels())) {
      return new Column(other, values);
    }
    if (other.labels().isEmpty()) {
      return new Column(
          other, Arrays.stream(values).map(code -> Cells.number(text(variable, code))).toArray());
    }
    Map<String, Integer> codes = new LinkedHashMap<>();
    other.labels().forEach(label -> codes.put(label, codes.size()));
    double[] recoded = values.clone();
    for (int row = 0; row < recoded.length; row++) {
      if (!Double.isNaN(values[row])) {
        recoded[row] = codes.computeIfAbsent(text(variable, values[row]), label -> codes.size());
      }
    }
    return new Column(new Variable(other.name(), true, List.copyOf(codes.keySet())), recoded);
  }
}
