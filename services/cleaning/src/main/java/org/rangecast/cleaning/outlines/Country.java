package org.rangecast.cleaning.outlines;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.flags.Context;
import org.rangecast.cleaning.flags.Finding;
import org.rangecast.cleaning.flags.Missing;
import org.rangecast.cleaning.flags.RecordTest;
import org.rangecast.cleaning.flags.Wording;
import org.rangecast.cleaning.gazetteer.CountryCodes;
import org.rangecast.cleaning.gazetteer.Outline;
import org.rangecast.cleaning.gazetteer.Reference;
import org.rangecast.cleaning.records.Records;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.study.Length;
import org.rangecast.model.table.Cells;
import org.rangecast.model.table.ColumnNames;

/**
 * Flags the records outside the country that they name by code or by name. {@code NA} is both
 * Namibia and R's word for no value, so it passes in Namibia and has no answer elsewhere.
 */
public record Country(Length margin, @Nullable String column, Missing missing)
    implements RecordTest {
  private static final Outline NOWHERE = new Outline(List.of());

  @Override
  public List<String> columns() {
    return Stream.ofNullable(column).toList();
  }

  @Override
  public String explanation() {
    return "The place is outside the country that the record names" + Wording.beyond(margin);
  }

  @Override
  public Finding run(Records records, Context context) {
    int codeColumn = records.column(column, Term.COUNTRY_CODE);
    int nameColumn = column == null ? records.layout().indexOf(Term.COUNTRY) : -1;
    if (codeColumn < 0 && nameColumn < 0) {
      return Finding.withoutColumn("countries");
    }
    String[] codes = records.texts(codeColumn);
    String[] names = records.texts(nameColumn);
    Map<String, Optional<Outline>> outlines = new HashMap<>();
    SortedSet<String> unknown = new TreeSet<>();
    BitSet flagged =
        records.where(
            i -> {
              String stated = Cells.missing(codes[i]) && !names[i].isEmpty() ? names[i] : codes[i];
              Outline country =
                  outlines.computeIfAbsent(stated, text -> outline(text, context)).orElse(null);
              if (country != null && country.covers(records.x(i), records.y(i), margin.metres())) {
                return false;
              } else if (country == null && !Cells.missing(stated)) {
                unknown.add(stated);
              }
              return (country != null && !Cells.missing(stated)) || missing.flags();
            });
    return Finding.of(
        flagged,
        unknown.isEmpty()
            ? List.of()
            : List.of(
                "The country test has no outline for: "
                    + ColumnNames.list(List.copyOf(unknown))
                    + "."));
  }

  /**
   * A code that the user's own map lacks is in no polygon. The bundled map lacks some small
   * islands, whose records then have no answer.
   */
  private static Optional<Outline> outline(String stated, Context context) {
    Map<String, Outline> countries = context.gazetteer().countries();
    Optional<String> code = CountryCodes.orOwn(stated);
    return context.gazetteer().isOwn(Reference.COUNTRIES)
        ? code.map(own -> countries.getOrDefault(own, NOWHERE))
        : code.map(countries::get)
            .or(() -> code.flatMap(CountryCodes::drawnWith).map(countries::get));
  }
}
