package org.rangecast.cleaning;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.ColumnAliases;
import org.rangecast.model.occurrence.Occurrence;
import org.rangecast.model.occurrence.RecordEncoder;
import org.rangecast.model.occurrence.RecordLayout;
import org.rangecast.model.occurrence.Term;
import org.rangecast.testkit.Csv;

/** Stores CSV text that starts with the columns species, x and y as ingest would. */
final class Sample {
  private Sample() {}

  /** The records of one species, or with null of all. */
  static ArtifactRef store(Artifacts artifacts, String text, String species) {
    Csv table = Csv.parse(text);
    Map<Term, Integer> terms = new EnumMap<>(Term.class);
    Arrays.stream(Term.values())
        .forEach(term -> terms.put(term, ColumnAliases.find(table.header(), term)));
    terms.values().removeIf(column -> column < 0);
    return artifacts.put(
        out -> {
          out.write(RecordEncoder.header(new RecordLayout(table.header(), terms, Crs.WGS84)));
          int number = 0;
          for (Csv.Row row : table.rows()) {
            number++;
            double x = row.number("x");
            double y = row.number("y");
            double year = table.header().contains("year") ? row.number("year") : Double.NaN;
            var defect =
                Double.isNaN(x + y)
                    ? new Occurrence.Defect("a.csv", number + 1, "No place.")
                    : null;
            if (species == null || species.equals(row.text("species"))) {
              String[] cells = row.cells().toArray(String[]::new);
              new RecordEncoder()
                  .write(
                      new Occurrence(number, row.text("species"), x, y, x, y, year, defect, cells),
                      out);
            }
          }
        });
  }
}
