package org.rangecast.model.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.run.Changes;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.Status;

/**
 * A species has ended, with new results or with an error.
 *
 * @param study the study's name
 * @param datasetVersion the version of the records from feeds; 0 if none has come
 * @param superseded whether a later run of the study had begun by then
 * @param bucket where the files' keys lie. Each is also at {@code /api/v1/runs/{run}/files/{path}}
 * @param files all of them, unless there is a {@code listing}
 * @param listing a file that lists the files, where they are too many for an event
 * @param changes present when new records started the run
 */
@EventType(type = "rangecast.results.species.v1", topic = "rangecast.results")
public record SpeciesFinished(
    String study,
    int datasetVersion,
    boolean superseded,
    Status status,
    @Nullable String error,
    String bucket,
    List<OutputFile> files,
    @Nullable OutputFile listing,
    @Nullable Changes changes) {}
