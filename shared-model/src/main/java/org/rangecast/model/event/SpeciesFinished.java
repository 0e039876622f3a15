package org.rangecast.model.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.Status;

/**
 * A species has ended, with its results or with an error.
 *
 * @param study the study's name
 * @param bucket where the files' keys lie. Each is also at {@code /api/v1/runs/{run}/files/{path}}
 */
@EventType(type = "rangecast.results.species.v1", topic = "rangecast.results")
public record SpeciesFinished(String study, Status status, @Nullable String error, String bucket, List<OutputFile> files) {}
