package org.rangecast.ingest.feeds;

import java.time.Duration;
import org.rangecast.runtime.events.Publisher;
import org.rangecast.runtime.live.StudyStore;
import org.rangecast.runtime.store.SharedArtifacts;

/**
 * What all the live studies of a worker share.
 *
 * @param keepCurrent whether studies go on after their first run, as on a server
 * @param shortestInterval see {@link FeedSettings#shortestInterval}
 * @param firstWait see {@link FeedSettings#firstWait}
 */
record Keeping(
    SharedArtifacts artifacts,
    StudyStore studies,
    Publisher publisher,
    Polls polls,
    boolean keepCurrent,
    Duration shortestInterval,
    Duration firstWait) {}
