package org.rangecast.gateway.events;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.rangecast.gateway.api.ProblemDocument;
import org.rangecast.model.artifact.Json;

/**
 * Serves the results topic as server-sent events. An event's id is its offset, so a subscriber
 * resumes on any gateway. Each is sent only as fast as it reads, and holds no thread.
 */
@Singleton
final class EventStream {
  private static final Duration HEARTBEAT = Duration.ofSeconds(15);
  private static final int MOST_SUBSCRIBERS = 2000;

  private final ResultLog log;
  private final AtomicInteger subscribers = new AtomicInteger();

  EventStream(ResultLog log) {
    this.log = log;
  }

  void install(@Observes Router router) {
    router.get("/api/v1/events").handler(this::subscribe);
  }

  private void subscribe(RoutingContext request) {
    String last =
        Objects.requireNonNullElse(
                request.request().getHeader("Last-Event-ID"),
                request.request().getParam("after", ""))
            .strip();
    if (!last.matches("|-1|\\d{1,18}")) {
      refuse(
          request.response(),
          400,
          "Last-Event-ID and 'after' take an id that this stream has sent, or -1 for all events.");
    } else if (subscribers.get() >= MOST_SUBSCRIBERS) {
      refuse(
          request.response(),
          503,
          "This gateway has as many subscribers as it can serve. Try again later.");
    } else {
      subscribers.incrementAndGet();
      request.addEndHandler(ended -> subscribers.decrementAndGet());
      new Subscriber(
              request.response(),
              request.request().getParam("study", ""),
              request.vertx().getOrCreateContext())
          .begin(last);
    }
  }

  private static void refuse(HttpServerResponse response, int status, String detail) {
    response
        .setStatusCode(status)
        .putHeader("Content-Type", ProblemDocument.MEDIA_TYPE)
        .end(Buffer.buffer(Json.bytes(ProblemDocument.of(status, detail))));
  }

  private final class Subscriber {
    private final HttpServerResponse response;
    private final String study;
    private final Context context;

    Subscriber(HttpServerResponse response, String study, Context context) {
      this.response = response;
      this.study = study;
      this.context = context;
    }

    void begin(String last) {
      Future.fromCompletionStage(log.end(), context)
          .onFailure(
              fault -> refuse(response, 503, "The broker does not answer. Try again shortly."))
          .onSuccess(
              end -> {
                long asked = last.isEmpty() ? end : Long.parseLong(last) + 1;
                // An id beyond the end is from a topic that has since been made anew.
                long offset = asked > end ? 0 : asked;
                response
                    .setChunked(true)
                    .putHeader("Content-Type", "text/event-stream")
                    .putHeader("Cache-Control", "no-store")
                    .putHeader("X-Accel-Buffering", "no");
                // The bare id lets a new subscriber resume from here, should the line drop before
                // any event.
                send(
                    Buffer.buffer(
                        last.isEmpty()
                            ? "retry: 2000\nid: " + (end - 1) + "\n\n"
                            : "retry: 2000\n\n"),
                    offset);
              });
    }

    private void send(Buffer content, long next) {
      if (!response.closed()) {
        response
            .write(content)
            .compose(written -> Future.fromCompletionStage(log.from(next, HEARTBEAT), context))
            .onFailure(fault -> response.reset())
            .onSuccess(
                results ->
                    context.runOnContext(
                        any ->
                            send(
                                frames(results),
                                results.isEmpty()
                                    ? next
                                    : results.get(results.size() - 1).offset() + 1)));
      }
    }

    private Buffer frames(List<Result> results) {
      Buffer frames = Buffer.buffer();
      results.stream()
          .filter(result -> study.isEmpty() || study.equals(result.study()))
          .forEach(result -> frames.appendBytes(result.frame()));
      return frames.length() == 0 ? Buffer.buffer(":\n\n") : frames;
    }
  }
}
