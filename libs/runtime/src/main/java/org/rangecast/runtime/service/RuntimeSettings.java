package org.rangecast.runtime.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** The operator's settings that every service has. */
@ConfigMapping(prefix = "rangecast.runtime")
public interface RuntimeSettings {
  /** The partitions of each topic that a service makes: the most workers that a stage can use. */
  @WithDefault("12")
  int partitions();

  /** How long an event is retried while the store or the broker is away. */
  @WithDefault("10m")
  Duration patience();

  /** How long one event or task may take before its species is failed. */
  @WithDefault("2h")
  Duration timeLimit();

  /** How many species of one run may be under way, and so stand before another study's. */
  @WithDefault("64")
  int speciesAtOnce();

  /** A collector's URL for traces, by OTLP over HTTP. Without one, none are made. */
  Optional<String> tracesUrl();

  /** Where temporary files go. */
  @WithDefault("${java.io.tmpdir}")
  Path temporary();
}
