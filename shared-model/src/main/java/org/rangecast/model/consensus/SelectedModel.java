package org.rangecast.model.consensus;

import java.util.List;
import org.rangecast.model.fitted.FittedModel;

/**
 * A selected candidate and its final fits.
 *
 * @param id its name in tables and files, such as {@code maxent-192}
 * @param full the fit to the whole table
 * @param replicates the fits to parts of the table, in the same order for every model; may be none
 */
public record SelectedModel(
    String id, String algorithm, FittedModel full, List<FittedModel> replicates) {

  /** The fits that predictions use: the replicates, or without any the full fit. */
  public List<FittedModel> fits() {
    return replicates.isEmpty() ? List.of(full) : replicates;
  }
}
