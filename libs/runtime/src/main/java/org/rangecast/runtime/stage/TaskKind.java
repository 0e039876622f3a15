package org.rangecast.runtime.stage;

import java.util.function.BiFunction;

/**
 * A step that any worker of the stage can run, in a few seconds.
 *
 * @param task a small record that holds everything on which the result depends. It travels as JSON
 *     and names the result
 */
public record TaskKind<T, R>(Step<R> step, Class<T> task, BiFunction<T, Workspace, R> run) {}
