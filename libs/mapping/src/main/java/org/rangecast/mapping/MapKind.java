package org.rangecast.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.cog.Block;
import org.rangecast.geo.raster.cog.BlockRef;
import org.rangecast.geo.raster.cog.Cog;
import org.rangecast.geo.raster.cog.MapSpec;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.grid.Grid;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Work;
import org.rangecast.runtime.stage.Workspace;

/**
 * Runs one kind of {@link MapJob}. A large map is cut into square blocks of tiles, each a task
 * whose result is kept, and a second round of tasks joins the blocks into files. Small maps are
 * drawn in one step, as tasks would cost more than they save. The files are the same either way.
 */
public final class MapKind<J extends MapJob> {
  private static final double TASK_NANOS = 3e9;
  private static final double ONE_STEP_NANOS = 3e8;

  /** The most tiles, over all bands, that a task holds encoded: at most 32 MB. */
  private static final int TASK_TILES = 128;

  /** The most blocks that a joining task's message lists, unless they are as large as can be. */
  private static final int MOST_BLOCKS = 2048;

  private static final int LARGEST_SIDE = 16;

  record BlockTask(List<JsonNode> jobs, Block block) {}

  record Pieces(List<Piece> pieces) {}

  record JoinTask(MapSpec spec, List<BlockRef> blocks) {}

  private final String activity;
  private final Class<J> type;
  private final TaskKind<BlockTask, Pieces> painting;
  private final TaskKind<JoinTask, ArtifactRef> joining;

  /**
   * Defines a kind of job.
   *
   * @param name and version, as for a {@link Step}
   * @param activity what users are told meanwhile
   */
  public MapKind(String name, int version, Class<J> type, String activity) {
    this.type = type;
    this.activity = activity;
    painting =
        new TaskKind<>(new Step<>(name, version, Pieces.class), BlockTask.class, this::paint);
    joining =
        new TaskKind<>(
            new Step<>(name + "-file", version, ArtifactRef.class), JoinTask.class, MapKind::join);
  }

  /** The kinds of task that a stage must declare to use it. */
  public List<TaskKind<?, ?>> tasks() {
    return List.of(painting, joining);
  }

  /** The maps of each job. All jobs are on one grid. */
  public List<Drawing> draw(Work work, List<J> jobs) {
    if (jobs.isEmpty()) {
      return List.of();
    }
    work.progress(activity);
    List<List<Piece>> pieces = pieces(work, jobs);
    List<JoinTask> joins = new ArrayList<>();
    for (int job = 0; job < jobs.size(); job++) {
      List<MapFile> files = jobs.get(job).files();
      for (int file = 0; file < files.size() && pieces.get(job).size() > 1; file++) {
        joins.add(new JoinTask(files.get(file).spec(), Piece.blocksOf(pieces.get(job), file)));
      }
    }
    Iterator<ArtifactRef> joined =
        (joins.isEmpty() ? List.<ArtifactRef>of() : work.fanOut(joining, joins)).iterator();
    return IntStream.range(0, jobs.size())
        .mapToObj(job -> Drawing.of(jobs.get(job).files(), pieces.get(job), joined))
        .toList();
  }

  private List<List<Piece>> pieces(Work work, List<J> jobs) {
    Grid grid = jobs.get(0).grid();
    double nanos = grid.cells() * jobs.stream().mapToDouble(MapJob::nanosPerCell).sum();
    if (grid.tiles() == 1 && nanos <= ONE_STEP_NANOS) {
      var task = new BlockTask(jobs.stream().map(MapKind::json).toList(), new Block(0, 0, 1));
      Pieces all = work.derive(painting.step(), List.of(task), () -> paint(task, work));
      return all.pieces().stream().map(List::of).toList();
    }
    List<List<Block>> blocks = jobs.stream().map(MapKind::blocksOf).toList();
    List<BlockTask> tasks = new ArrayList<>();
    for (int job = 0; job < jobs.size(); job++) {
      List<JsonNode> alone = List.of(json(jobs.get(job)));
      blocks.get(job).forEach(block -> tasks.add(new BlockTask(alone, block)));
    }
    Iterator<Pieces> results = work.fanOut(painting, tasks).iterator();
    List<List<Piece>> pieces = new ArrayList<>();
    for (List<Block> ofJob : blocks) {
      pieces.add(ofJob.stream().map(block -> results.next().pieces().get(0)).toList());
    }
    return pieces;
  }

  /** The largest blocks that keep a task within its time and memory. */
  static List<Block> blocksOf(MapJob job) {
    int bands = job.files().stream().mapToInt(file -> file.spec().bands().size()).sum();
    double tiles =
        Math.min(
            TASK_NANOS / (job.nanosPerCell() * Grid.TILE * Grid.TILE),
            (double) TASK_TILES / Math.max(1, bands));
    int side = Integer.highestOneBit(Math.max(1, (int) Math.sqrt(tiles)));
    while (side < LARGEST_SIDE && Block.cover(job.grid(), side).size() > MOST_BLOCKS) {
      side *= 2;
    }
    return Block.cover(job.grid(), side);
  }

  private Pieces paint(BlockTask task, Workspace workspace) {
    workspace.progress(activity);
    return new Pieces(
        task.jobs().stream()
            .map(job -> Piece.paint(Json.MAPPER.convertValue(job, type), task.block(), workspace))
            .toList());
  }

  private static ArtifactRef join(JoinTask task, Workspace workspace) {
    workspace.progress("writing maps");
    return Cog.assemble(task.spec(), task.blocks(), workspace);
  }

  private static JsonNode json(MapJob job) {
    return Json.MAPPER.valueToTree(job);
  }
}
