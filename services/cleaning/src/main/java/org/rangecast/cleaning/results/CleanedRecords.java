package org.rangecast.cleaning.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.cells.Positions;
import org.rangecast.cleaning.flags.Verdict;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.cleaning.plan.Flag;
import org.rangecast.cleaning.plan.Verdicts;
import org.rangecast.cleaning.records.Records;
import org.rangecast.cleaning.rows.Absent;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.occurrence.Term;
import org.rangecast.model.sample.Observations;
import org.rangecast.model.sample.SampleKind;

/**
 * Records with their flags, and which of them stay: those with no flag that removes, and then as
 * the user forces. An invalid record never stays.
 *
 * @param forcedIn the records that stay only because the user says so
 * @param forcedOut the records that the user removed
 */
public record CleanedRecords(
    CleaningPlan plan,
    Records records,
    Verdicts verdicts,
    Positions positions,
    BitSet invalid,
    BitSet kept,
    BitSet forcedIn,
    BitSet forcedOut) {

  public static CleanedRecords of(CleaningPlan plan, Records records, Verdicts verdicts) {
    var removed = new BitSet();
    var invalid = new BitSet();
    for (Verdict verdict : verdicts.flags()) {
      if (verdict.removes()) {
        removed.or(verdict.flagged());
      }
      if (verdict.flag().equals(Flag.INVALID.label())) {
        invalid.or(verdict.flagged());
      }
    }
    BitSet forcedIn = plan.force().kept(records);
    BitSet forcedOut = plan.force().removed(records);
    if (forcedIn.intersects(forcedOut)) {
      forcedIn.and(forcedOut);
      throw new InputFault(
          "cleaning.force both keeps and removes row "
              + verdicts.rows()[forcedIn.nextSetBit(0)]
              + ".",
          "Take it out of one list.");
    }
    forcedIn.and(removed);
    forcedIn.andNot(invalid);
    var kept = new BitSet();
    kept.set(0, records.size());
    kept.andNot(removed);
    kept.or(forcedIn);
    kept.andNot(forcedOut);
    return new CleanedRecords(
        plan,
        records,
        verdicts,
        Positions.of(records, verdicts.moves()),
        invalid,
        kept,
        forcedIn,
        forcedOut);
  }

  /**
   * The records that stay, in the coordinates that they came with unless some were moved. One whose
   * status says so is an absence.
   *
   * @param groupColumn the column whose text partition wants with each record, if any
   */
  public Observations observations(@Nullable String groupColumn) {
    int status = records.layout().indexOf(Term.STATUS);
    int group = groupColumn == null ? -1 : records.column(groupColumn);
    boolean asGiven = verdicts.moves().stream().noneMatch(move -> kept.get(move.index()));
    List<SampleKind> kinds = new ArrayList<>();
    List<String> groups = new ArrayList<>();
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    records.scan(
        new int[] {status, group},
        (i, record) -> {
          if (kept.get(i)) {
            boolean absent = status >= 0 && Absent.isAbsence(record.cells()[status]);
            kinds.add(absent ? SampleKind.ABSENCE : SampleKind.PRESENCE);
            x.add(asGiven ? record.sourceX() : positions.x()[i]);
            y.add(asGiven ? record.sourceY() : positions.y()[i]);
            groups.add(group < 0 ? "" : record.cells()[group]);
          }
        });
    return new Observations(
        "occurrences",
        kinds,
        x.build().toArray(),
        y.build().toArray(),
        asGiven ? records.layout().crs() : Crs.WGS84,
        null,
        null,
        null,
        group < 0 ? null : groups);
  }
}
