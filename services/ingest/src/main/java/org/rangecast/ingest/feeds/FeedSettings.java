package org.rangecast.ingest.feeds;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** The operator's settings for feeds. An address of {@code off} forbids that provider. */
@ConfigMapping(prefix = "rangecast.feeds")
public interface FeedSettings {
  @WithDefault("https://api.gbif.org")
  String gbifUrl();

  @WithDefault("https://api.inaturalist.org")
  String inaturalistUrl();

  @WithDefault("https://api.obis.org")
  String obisUrl();

  @WithDefault("https://search.idigbio.org")
  String idigbioUrl();

  /** The least time between polls of a feed, whatever its study asks. */
  @WithDefault("1m")
  Duration shortestInterval();

  /** How long a submitted study that has other records waits for a slow provider. */
  @WithDefault("30s")
  Duration firstWait();

  /** How long one request may take. */
  @WithDefault("90s")
  Duration timeout();

  /** The first pause after a failed request. It doubles with each try. */
  @WithDefault("1s")
  Duration pause();

  /** This worker's lasting name, with which it gets its studies back at once after a kill. */
  Optional<String> instance();
}
