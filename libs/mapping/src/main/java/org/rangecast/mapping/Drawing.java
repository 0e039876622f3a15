package org.rangecast.mapping;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * The finished maps of one job.
 *
 * @param notes what its painters gathered, block by block
 */
public record Drawing(List<DrawnMap> maps, List<ArtifactRef> notes) {
  static Drawing of(List<MapFile> files, List<Piece> pieces, Iterator<ArtifactRef> joined) {
    List<DrawnMap> maps = new ArrayList<>();
    for (int file = 0; file < files.size(); file++) {
      Tally tally = pieces.get(0).tallies().get(file);
      for (Piece piece : pieces.subList(1, pieces.size())) {
        tally = tally.plus(piece.tallies().get(file));
      }
      ArtifactRef content = pieces.size() == 1 ? pieces.get(0).files().get(file) : joined.next();
      maps.add(new DrawnMap(files.get(file), content, tally));
    }
    return new Drawing(maps, pieces.stream().map(Piece::notes).filter(Objects::nonNull).toList());
  }

  public Optional<DrawnMap> find(String name) {
    return maps.stream().filter(map -> map.file().name().equals(name)).findFirst();
  }

  /** The map of this name, which the job must have. */
  public DrawnMap map(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("No map " + name));
  }
}
