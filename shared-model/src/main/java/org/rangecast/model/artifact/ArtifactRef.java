package org.rangecast.model.artifact;

/**
 * Points to an immutable object in the store.
 *
 * @param key the object's key in the bucket
 * @param sha256 the hash of its content, in hexadecimal
 * @param bytes its size
 */
public record ArtifactRef(String key, String sha256, long bytes) {
  /** The reference to the content with this hash. Equal content is stored once. */
  public static ArtifactRef of(String sha256, long bytes) {
    return new ArtifactRef("artifacts/" + sha256.substring(0, 2) + "/" + sha256, sha256, bytes);
  }
}
