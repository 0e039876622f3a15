package org.rangecast.cleaning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.gazetteer.Gazetteer;
import org.rangecast.cleaning.grids.RecordGrids;
import org.rangecast.cleaning.institutions.InstitutionSource;
import org.rangecast.cleaning.plan.CleaningPlan;
import org.rangecast.cleaning.records.Records;
import org.rangecast.cleaning.results.CleanedRecords;
import org.rangecast.cleaning.results.ResultFiles;
import org.rangecast.cleaning.results.ResultFolder;
import org.rangecast.cleaning.results.Summary;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.study.LocalFiles;
import org.rangecast.model.study.Study;

/**
 * The cleaning of all of a study's species at once, from a file to a folder and with no store. It
 * gives the flags that {@link CleaningStage} gives.
 *
 * @param files the paths of what was written, within the folder
 */
public record TableCleaning(Summary summary, List<String> files, List<String> warnings) {

  /**
   * Cleans a file that {@code RecordEncoder} wrote.
   *
   * @param layers the present's layers, if the study's tests need them
   */
  public static TableCleaning run(
      Path table,
      Study study,
      LocalFiles files,
      @Nullable LayerStack layers,
      InstitutionSource source,
      Path out)
      throws IOException {
    var plan = CleaningPlan.of(study);
    var institutions = source.placesFor(study, plan);
    var records = new Records(table);
    var verdicts =
        plan.flag(records, new Gazetteer(study, files, () -> institutions), layers, study.seed());
    var cleaned = CleanedRecords.of(plan, records, verdicts);
    var folder = new ResultFolder(out);
    List<String> warnings = new ArrayList<>(ResultFiles.write(cleaned, folder));
    warnings.addAll(RecordGrids.write(cleaned, study, files, folder));
    warnings.addAll(plan.force().warnings(records));
    return new TableCleaning(Summary.of(cleaned), folder.paths(), warnings);
  }
}
