package org.rangecast.model.run;

import org.jspecify.annotations.Nullable;

/**
 * One stage of one species.
 *
 * @param seconds from when a worker first took it up until it was done
 * @param reused whether all its results were in the store already
 * @param activity what is being done, while it runs
 * @param tasksDone how many of its current tasks are done, while it runs and has some
 */
public record StageRun(
    Status status,
    double seconds,
    boolean reused,
    @Nullable String activity,
    @Nullable Integer tasksDone,
    @Nullable Integer tasks) {}
