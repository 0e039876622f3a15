package org.rangecast.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rangecast.geo.raster.cog.Block;
import org.rangecast.geo.raster.cog.BlockRef;
import org.rangecast.geo.raster.cog.BlockWriter;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Window;

/**
 * One block of a job's maps. Each list is in the order of the job's files.
 *
 * @param blocks the encoded blocks, if the maps have more than one
 * @param files the finished maps, if this block is all of them
 */
record Piece(
    List<BlockRef> blocks,
    List<ArtifactRef> files,
    List<Tally> tallies,
    @Nullable ArtifactRef notes) {

  private record Sheet(MapFile file, BlockWriter writer, Tally.Builder tally) {}

  static Piece paint(MapJob job, Block block, Artifacts artifacts) {
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    for (MapFile file : job.files()) {
      sheets.put(
          file.name(),
          new Sheet(file, new BlockWriter(file.spec(), block), new Tally.Builder(file)));
    }
    Painter painter = job.open(artifacts);
    boolean measured = job.files().stream().anyMatch(MapFile::measured);
    List<Window> tiles = block.tiles(job.grid());
    for (Window tile : tiles) {
      Ground ground = measured ? Ground.of(job.grid(), tile) : null;
      painter.paint(
          tile,
          (name, bands) -> {
            Sheet sheet = Objects.requireNonNull(sheets.get(name), name);
            sheet.tally().add(bands, ground);
            sheet.writer().write(tile, bands);
          });
    }
    List<Tally> tallies = sheets.values().stream().map(sheet -> sheet.tally().build()).toList();
    if (tiles.size() == job.grid().tiles()) {
      var files = sheets.values().stream().map(sheet -> finish(sheet, artifacts)).toList();
      return new Piece(List.of(), files, tallies, painter.notes());
    }
    List<byte[]> encoded = sheets.values().stream().map(sheet -> sheet.writer().finish()).toList();
    List<BlockRef> blocks = encoded.isEmpty() ? List.of() : BlockRef.store(artifacts, encoded);
    return new Piece(blocks, List.of(), tallies, painter.notes());
  }

  static List<BlockRef> blocksOf(List<Piece> pieces, int file) {
    return pieces.stream().map(piece -> piece.blocks().get(file)).toList();
  }

  private static ArtifactRef finish(Sheet sheet, Artifacts artifacts) {
    List<byte[]> only = List.of(sheet.writer().finish());
    return artifacts.put(out -> Cog.assemble(sheet.file().spec(), only, out));
  }
}
