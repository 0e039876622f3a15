package org.rangecast.ingest.providers;

import java.time.Duration;

/**
 * How long a provider is waited for.
 *
 * @param timeout the longest that a request for a page may take, and that a download may stall
 * @param pause the pause after the first failed try, which doubles with each further one
 */
public record Patience(Duration timeout, Duration pause) {}
