package org.rangecast.model.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.Status;

/**
 * Every species of a run has ended, and the report is written.
 *
 * @param study the study's name
 * @param datasetVersion the version of the records from feeds; 0 if none has come
 * @param files those that belong to no species
 * @param withdrawnSpecies those of the run before that have no record left
 */
@EventType(type = "rangecast.runs.finished.v1", topic = "rangecast.results")
public record RunFinished(
    String study,
    int datasetVersion,
    Status status,
    @Nullable String error,
    String bucket,
    List<OutputFile> files,
    List<String> withdrawnSpecies) {}
