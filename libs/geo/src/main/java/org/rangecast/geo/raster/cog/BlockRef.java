package org.rangecast.geo.raster.cog;

import java.util.ArrayList;
import java.util.List;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;

/** Where an encoded block lies in an artifact, which may hold the blocks of several maps. */
public record BlockRef(ArtifactRef artifact, long offset, int length) {

  /** Stores blocks in one artifact, and returns the place of each. */
  public static List<BlockRef> store(Artifacts artifacts, List<byte[]> blocks) {
    ArtifactRef artifact =
        artifacts.put(
            out -> {
              for (byte[] block : blocks) {
                out.write(block);
              }
            });
    List<BlockRef> places = new ArrayList<>();
    long offset = 0;
    for (byte[] block : blocks) {
      places.add(new BlockRef(artifact, offset, block.length));
      offset += block.length;
    }
    return places;
  }

  public byte[] bytes(Artifacts artifacts) {
    return artifacts.range(artifact, offset, length);
  }
}
