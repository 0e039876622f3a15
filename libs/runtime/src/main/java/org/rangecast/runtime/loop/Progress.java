package org.rangecast.runtime.loop;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.event.EventData;
import org.rangecast.model.event.StageName;
import org.rangecast.model.event.StageProgressed;
import org.rangecast.runtime.events.Event;
import org.rangecast.runtime.events.Publisher;

/** Tells what one handling is doing, a few times a second at most. */
final class Progress {
  private final Publisher publisher;
  private final StageName stage;
  private final EventData data;
  private volatile @Nullable String activity;
  private @Nullable String told;

  Progress(Publisher publisher, StageName stage, EventData data) {
    this.publisher = publisher;
    this.stage = stage;
    this.data = data;
  }

  void started() {
    tell(null, null);
  }

  void activity(String now) {
    activity = now;
  }

  void tasks(StageProgressed.Batch batch, @Nullable Integer done) {
    tell(batch, done);
  }

  /** Called by a timer. */
  synchronized void flush() {
    if (!Objects.equals(activity, told)) {
      tell(null, null);
    }
  }

  private synchronized void tell(StageProgressed.@Nullable Batch batch, @Nullable Integer done) {
    told = activity;
    publisher.offer(
        Event.of(
            StageProgressed.class,
            data.stating(new StageProgressed(stage, told, batch, done), null)));
  }
}
