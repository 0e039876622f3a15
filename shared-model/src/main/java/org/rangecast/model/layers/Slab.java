package org.rangecast.model.layers;

import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.grid.LayerStack;

/**
 * The artifact that holds some layers' values in a few tiles side by side.
 *
 * <p>It has the magic word, the version and the number of layers; each tile's layers as {@link
 * TileCodec} encodes them; the offset of each of those and of their end; and the offsets' offset.
 */
final class Slab {
  /** The number of tiles in a slab. The last slab of a row may have fewer. */
  static final int TILES = 8;

  private static final int MAGIC = 0x52434c53; // "RCLS"
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 3 * Integer.BYTES;

  private Slab() {}

  static TiledLayers store(Artifacts artifacts, LayerStack stack, int firstTile, int tiles) {
    int layers = stack.variables().size();
    var summaries = new LayerSummary[layers];
    ArtifactRef slab =
        artifacts.put(
            content -> {
              Arrays.fill(summaries, LayerSummary.EMPTY);
              var codec = new TileCodec();
              var offsets = ByteBuffer.allocate((tiles * layers + 2) * Integer.BYTES);
              var out = new DataOutputStream(content);
              out.write(
                  ByteBuffer.allocate(HEADER_BYTES)
                      .putInt(MAGIC)
                      .putInt(VERSION)
                      .putInt(layers)
                      .array());
              for (int tile = firstTile; tile < firstTile + tiles; tile++) {
                double[][] values = stack.read(stack.grid().tile(tile)).columns();
                for (int layer = 0; layer < layers; layer++) {
                  offsets.putInt(out.size());
                  summaries[layer] = summaries[layer].plus(codec.encode(values[layer], out));
                }
              }
              out.write(offsets.putInt(out.size()).putInt(out.size()).array());
            });
    return new TiledLayers(List.of(slab), List.of(summaries));
  }

  /** The values of one layer in the slab's tile at this position. */
  static double[] read(Path slab, int position, int layer, int cells) {
    try (FileChannel file = FileChannel.open(slab)) {
      ByteBuffer header = read(file, 0, HEADER_BYTES);
      if (header.getInt() != MAGIC || header.getInt() > VERSION) {
        throw new InputFault(
            "Stored layers are in a format that this release cannot read.", "Upgrade Rangecast.");
      }
      int entry = position * header.getInt() + layer;
      long offsets = read(file, file.size() - Integer.BYTES, Integer.BYTES).getInt();
      ByteBuffer bounds = read(file, offsets + (long) entry * Integer.BYTES, 2 * Integer.BYTES);
      int start = bounds.getInt();
      return TileCodec.decode(read(file, start, bounds.getInt() - start), cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ByteBuffer read(FileChannel file, long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, offset + buffer.position()) < 0) {
        throw new EOFException("A stored slab of layers is cut off");
      }
    }
    return buffer.flip();
  }
}
