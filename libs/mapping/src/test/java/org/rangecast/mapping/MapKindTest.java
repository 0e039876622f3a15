package org.rangecast.mapping;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.geo.raster.RasterFile;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.event.StageName;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.Window;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Work;
import org.rangecast.stagetestkit.StageHarness;

class MapKindTest {
  private static final Grid FIVE_TILES = new Grid(0, 1, 0.01, 0.01, 1100, 3, Crs.WGS84);
  private static final double ONE_TILE_A_TASK = 1e6;
  private static final List<Window> PAINTED = new ArrayList<>();
  private static int tilesBeforeDying;

  @TempDir Path folder;

  /** A map of each cell's column. */
  record Columns(Grid grid, double nanosPerCell) implements MapJob {
    @Override
    public List<MapFile> files() {
      return List.of(MapFile.continuous("columns.tif", "Columns", grid, MapStyle.PLAIN));
    }

    @Override
    public Painter open(Artifacts artifacts) {
      return (tile, canvas) -> {
        if (tilesBeforeDying-- == 0) {
          throw new IllegalStateException("killed");
        }
        PAINTED.add(tile);
        canvas.put("columns.tif", columnsOf(tile));
      };
    }
  }

  private static final class Drawer implements Stage<Columns, DrawnMap> {
    private final MapKind<Columns> kind = new MapKind<>("columns", 1, Columns.class, "drawing");

    @Override
    public StageName name() {
      return StageName.PROJECTION;
    }

    @Override
    public Class<Columns> input() {
      return Columns.class;
    }

    @Override
    public List<TaskKind<?, ?>> tasks() {
      return kind.tasks();
    }

    @Override
    public DrawnMap handle(Columns job, Work work) {
      return kind.draw(work, List.of(job)).get(0).map("columns.tif");
    }
  }

  @BeforeEach
  void forgetEarlierTiles() {
    PAINTED.clear();
    tilesBeforeDying = Integer.MAX_VALUE;
  }

  @Test
  void aMapThatWasCutShortResumesWithoutRedoingFinishedTiles() {
    tilesBeforeDying = 3;
    assertThrows(IllegalStateException.class, () -> draw(ONE_TILE_A_TASK));

    DrawnMap map = draw(ONE_TILE_A_TASK);

    assertEquals(IntStream.range(0, 5).mapToObj(FIVE_TILES::tile).toList(), PAINTED);
    try (var raster = RasterFile.open(harness().artifacts(), map.content())) {
      assertArrayEquals(columnsOf(new Window(0, 0, 1100, 3)), raster.readAll().columns()[0]);
    }
  }

  @Test
  void theFileDoesNotDependOnHowTheWorkWasSplit() {
    assertEquals(draw(1), draw(ONE_TILE_A_TASK));
    assertEquals(10, PAINTED.size());
  }

  private DrawnMap draw(double nanosPerCell) {
    return harness().run(new Drawer(), new Columns(FIVE_TILES, nanosPerCell)).fact();
  }

  private StageHarness harness() {
    return StageHarness.of(folder, "name: columns");
  }

  private static double[] columnsOf(Window window) {
    return IntStream.range(0, window.cells())
        .mapToDouble(cell -> window.column() + cell % window.width())
        .toArray();
  }
}
