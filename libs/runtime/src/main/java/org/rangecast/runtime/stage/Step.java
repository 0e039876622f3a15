package org.rangecast.runtime.stage;

/**
 * A piece of work whose result is kept, so that it is done once for the same inputs.
 *
 * @param name lower-case words joined by hyphens, unique in the project
 * @param version raised whenever the same inputs would give another result
 * @param result a small record, stored as JSON, that points to anything large by reference
 */
public record Step<R>(String name, int version, Class<R> result) {}
