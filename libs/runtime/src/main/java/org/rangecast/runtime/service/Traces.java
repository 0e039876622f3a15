package org.rangecast.runtime.service;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import java.time.Duration;
import java.util.function.Supplier;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.event.StageName;
import org.rangecast.runtime.events.Event;

/**
 * Sends an OpenTelemetry span for each event that a stage handles. The trace's id is the first 32
 * digits of the SHA-256 hash of the run's id, so all services, and all repeats, join one trace.
 */
final class Traces {
  private final StageName stage;
  private final SdkTracerProvider provider;

  /**
   * The endpoint is a collector's URL for OTLP over HTTP, such as {@code
   * http://otel:4318/v1/traces}.
   */
  Traces(StageName stage, String endpoint) {
    this.stage = stage;
    var exporter = OtlpHttpSpanExporter.builder().setEndpoint(endpoint).build();
    provider =
        SdkTracerProvider.builder()
            .addResource(
                Resource.create(
                    Attributes.of(
                        AttributeKey.stringKey("service.name"), "rangecast-" + stage.label())))
            .addSpanProcessor(
                BatchSpanProcessor.builder(exporter)
                    .setScheduleDelay(Duration.ofSeconds(1))
                    .build())
            .build();
  }

  <T> T traced(Event event, Supplier<T> handling) {
    // An event's key is its run, then its species' folder and its task's number, if it has them.
    String[] key = event.key().split("/", 3);
    String hash = Sha256.of(key[0]);
    var run =
        SpanContext.createFromRemoteParent(
            hash.substring(0, 32),
            hash.substring(32, 48),
            TraceFlags.getSampled(),
            TraceState.getDefault());
    Span span =
        provider
            .get("rangecast")
            .spanBuilder(stage.label() + " " + event.type())
            .setParent(Context.root().with(Span.wrap(run)))
            .setSpanKind(SpanKind.CONSUMER)
            .setAttribute("rangecast.run", key[0])
            .setAttribute("rangecast.species", key.length > 1 ? key[1] : "")
            .setAttribute("cloudevents.event_id", event.id())
            .startSpan();
    try {
      return handling.get();
    } finally {
      span.end();
    }
  }
}
