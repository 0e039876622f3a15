package org.rangecast.runtime.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How to reach the object store. */
@ConfigMapping(prefix = "rangecast.s3")
public interface StoreSettings {
  String endpoint();

  String accessKey();

  String secretKey();

  @WithDefault("us-east-1")
  String region();

  @WithDefault("rangecast")
  String bucket();
}
