package org.rangecast.model.random;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.SplittableRandom;
import org.rangecast.model.artifact.Sha256;

/**
 * Derives each random stream from the study's seed and the name of its use, so that no result
 * depends on the order in which work is done.
 */
public final class Seeds {
  private Seeds() {}

  /** The seed of one use, such as {@code "background"} or {@code "partial-roc/fold-2"}. */
  public static long derive(long seed, String use) {
    MessageDigest digest = Sha256.digest();
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
    return ByteBuffer.wrap(digest.digest(use.getBytes(StandardCharsets.UTF_8))).getLong();
  }

  /** The random stream of one use. */
  public static SplittableRandom stream(long seed, String use) {
    return new SplittableRandom(derive(seed, use));
  }
}
