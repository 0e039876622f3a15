package org.rangecast.runtime.loop;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.rangecast.model.artifact.StoredFormat;

/**
 * The tasks of one fan-out.
 *
 * @param fact what the stage was handling, and handles again when they are done
 * @param keys where each task's result is kept
 * @param tasks the JSON of each
 */
@StoredFormat(name = "task-batch", version = 1)
record TaskBatch(
    String step, int stepVersion, JsonNode fact, List<String> keys, List<String> tasks) {}
