package org.rangecast.geo.raster.cog;

import com.google.common.collect.Iterables;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.BandStatistics;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.layers.ArrayStack;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/**
 * Writes maps as Cloud Optimized GeoTIFFs (OGC 21-026). Tiles are compressed block by block,
 * wherever the blocks are computed; assembly copies them into place and adds only the overviews
 * that span several blocks.
 */
public final class Cog {
  private static final int BLOCK_SIDE = 8;

  private Cog() {}

  /** A small map's file, from each band's values in row order. */
  public static byte[] bytes(MapSpec spec, double[]... bands) {
    List<Variable> names = spec.bands().stream().map(Variable::continuous).toList();
    var file = new ByteArrayOutputStream();
    write(spec, new ArrayStack(spec.grid(), new Predictors(names, bands)), file);
    return file.toByteArray();
  }

  /** Writes a map of any size on the calling thread, from one layer for each band. */
  public static void write(MapSpec spec, LayerStack values, OutputStream out) {
    Function<Block, byte[]> encode =
        block -> {
          var writer = new BlockWriter(spec, block);
          for (Window tile : block.tiles(spec.grid())) {
            writer.write(tile, values.read(tile).columns());
          }
          return writer.finish();
        };
    assemble(spec, Iterables.transform(Block.cover(spec.grid(), BLOCK_SIDE), encode::apply), out);
  }

  /** Stores the map that these blocks cover. */
  public static ArtifactRef assemble(MapSpec spec, List<BlockRef> blocks, Artifacts artifacts) {
    return artifacts.put(
        out -> assemble(spec, Iterables.transform(blocks, block -> block.bytes(artifacts)), out));
  }

  /** Writes the map that these blocks cover. They are taken once, one at a time, in any order. */
  public static void assemble(MapSpec spec, Iterable<byte[]> blocks, OutputStream out) {
    assemble(spec, blocks, out, CogHeader.CLASSIC_LIMIT);
  }

  /** Writes a BigTIFF if the file would have more bytes than the limit. */
  static void assemble(MapSpec spec, Iterable<byte[]> blocks, OutputStream out, long classicLimit) {
    Levels levels = spec.levels();
    try (var spool = new TileSpool()) {
      NavigableMap<TileId, List<Moments>> moments = new TreeMap<>();
      for (byte[] bytes : blocks) {
        EncodedBlock block = EncodedBlock.parse(bytes);
        if (!block.levels().equals(levels)) {
          throw new IllegalArgumentException(
              "A block of " + block.levels() + " in a map of " + levels);
        }
        for (Map.Entry<TileId, EncodedBlock.Tile> tile : block.tiles().entrySet()) {
          spool.add(tile.getKey(), tile.getValue().compressed());
          if (tile.getKey().level() == 0) {
            moments.put(tile.getKey(), tile.getValue().moments());
          }
        }
      }
      if (moments.size() != spec.grid().tiles()) {
        throw new IllegalArgumentException("The blocks do not cover the map");
      }
      var top = new TileId(levels.count() - 1, 0, 0);
      if (!spool.has(top)) {
        overview(levels, top, spool);
      }
      NavigableMap<TileId, Integer> lengths = spool.lengths();
      var file = new BufferedOutputStream(out, 1 << 16);
      file.write(CogHeader.bytes(spec, statistics(levels, moments), lengths, classicLimit));
      for (TileId id : lengths.keySet()) {
        writeFramed(spool.get(id), file);
      }
      file.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A tile's values, made depth first from the tiles under it if no block had it. */
  private static double[][] overview(Levels levels, TileId id, TileSpool spool) throws IOException {
    if (spool.has(id)) {
      return TileCompression.decode(levels, id, spool.get(id));
    }
    var tile = new OverviewTile(levels, id);
    for (TileId child : id.children(levels)) {
      tile.add(child, overview(levels, child, spool));
    }
    spool.add(id, TileCompression.encode(levels, id, tile.values()));
    return tile.values();
  }

  /** Sums tile by tile in row order, so that rounding does not depend on the blocks. */
  private static List<BandStatistics> statistics(
      Levels levels, NavigableMap<TileId, List<Moments>> moments) {
    return IntStream.range(0, levels.bands())
        .mapToObj(
            band ->
                moments.values().stream()
                    .map(tile -> tile.get(band))
                    .reduce(Moments.NONE, Moments::plus)
                    .statistics())
        .toList();
  }

  /** GDAL's layout puts a tile's length before it, and repeats its last four bytes after it. */
  private static void writeFramed(byte[] tile, OutputStream out) throws IOException {
    out.write(
        ByteBuffer.allocate(CogHeader.FRAME)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(tile.length)
            .array());
    out.write(tile);
    out.write(tile, tile.length - CogHeader.FRAME, CogHeader.FRAME);
  }
}
