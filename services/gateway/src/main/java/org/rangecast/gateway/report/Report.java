package org.rangecast.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.rangecast.gateway.maps.Gzipped;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.run.RunRecord;
import org.rangecast.model.run.SpeciesRun;
import org.rangecast.model.run.Status;

/**
 * Writes {@code report.html}: one offline file with a run's answers, maps and charts. It is made
 * from the run's output files alone, and shows whichever of them exist.
 */
public final class Report {
  /** Species are drawn in order until their views fill this many bytes; the rest get words only. */
  private static final long ROOM = 12 << 20;

  private static final int MOST_SPECIES_DRAWN = 100;
  private static final int MOST_RECORDS = 20_000;

  /** The curves of single fits are over half of a species' bytes, so only few species get them. */
  private static final String EACH_FIT = "calibration/response-fits.csv";

  private static final int FEW_SPECIES = 10;

  /** The store answers slowly but costs little, so several files are read at once. */
  private static final int READERS = 6;

  private final ExecutorService readers = Executors.newFixedThreadPool(READERS);
  private final Map<String, byte[]> views = new TreeMap<>();
  private long bytes;

  private Report() {}

  /** The report of a run. */
  public static void write(RunRecord run, Artifacts artifacts, OutputStream out) {
    var report = new Report();
    try {
      report.page(run, artifacts).writeTo(out);
    } finally {
      report.readers.shutdownNow();
    }
  }

  /**
   * The figures of cleaning alone.
   *
   * @param files by their paths in a species' cleaning folder: {@code records.csv}, {@code
   *     summary.json}, and any others, such as {@code grids/richness.tif}
   * @param study with its defaults filled in
   */
  public static void writeCleaning(
      String title,
      Map<String, Path> files,
      JsonNode study,
      List<String> warnings,
      OutputStream out) {
    Map<String, Path> placed = new TreeMap<>();
    files.forEach((path, file) -> placed.put("cleaning/" + path, file));
    var outputs = new Outputs.Local(placed);
    var all = new SpeciesRun(title, "records", Status.DONE, null, Map.of(), warnings, List.of());
    Digest digest = Digest.of(all, outputs, study, "");
    var detail = new Views(mapSide(placed.size()), MOST_RECORDS);
    Map<String, byte[]> views = new TreeMap<>();
    digest
        .views()
        .forEach(
            path -> views.put(all.folder() + "/" + path, Gzipped.of(detail.of(outputs, path))));
    var manifest =
        new Manifest(
            title,
            Status.DONE,
            null,
            "",
            List.of(),
            study,
            Map.of(),
            Map.of(),
            List.of(),
            List.of(digest),
            0);
    new Page(title, manifest.plain(), manifest, views).writeTo(out);
  }

  /**
   * The figures of one set of predictions.
   *
   * @param evaluation the JSON that {@code rangecast evaluate --json} prints
   */
  public static void writeEvaluation(String title, byte[] evaluation, OutputStream out) {
    try {
      byte[] view = Gzipped.of(Digits.json(new ByteArrayInputStream(evaluation), 6));
      String plain = "<h1>" + Page.escape(title) + "</h1>\n";
      new Page(title, plain, Map.of("name", title), Map.of("evaluation", view)).writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Page page(RunRecord run, Artifacts artifacts) {
    long maps = run.allFiles().filter(file -> file.path().endsWith(".tif")).count();
    var detail = new Views(mapSide(maps), MOST_RECORDS);
    Outputs shared = Outputs.of(run, artifacts);
    List<String> sharedViews = embed("", shared, Views.pathsOf(shared), detail);

    List<Digest> digests = each(run.species(), one -> Digest.of(run, one, artifacts));
    List<Digest> shown = new ArrayList<>();
    int omitted = 0;
    for (int i = 0; i < digests.size(); i++) {
      Digest digest = digests.get(i);
      if (i < MOST_SPECIES_DRAWN && bytes < ROOM) {
        Outputs outputs = Outputs.of(run.species().get(i), artifacts);
        Digest drawn = digests.size() > FEW_SPECIES ? digest.without(EACH_FIT) : digest;
        shown.add(drawn.drawing(embed(drawn.folder() + "/", outputs, drawn.views(), detail)));
      } else {
        shown.add(digest.inWordsOnly());
        omitted++;
      }
    }
    var manifest = Manifest.of(run, sharedViews, shown, omitted);
    return new Page(run.name(), manifest.plain(), manifest, views);
  }

  /** The more maps there are, the coarser each is drawn. */
  private static int mapSide(long maps) {
    return maps <= 20 ? 1024 : maps <= 150 ? 640 : 320;
  }

  /** Adds the views that can be made, and gives their paths. */
  private List<String> embed(String prefix, Outputs outputs, List<String> paths, Views detail) {
    List<Optional<byte[]>> made = each(paths, path -> view(outputs, path, detail));
    List<String> embedded = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      if (made.get(i).isPresent()) {
        byte[] view = made.get(i).get();
        views.put(prefix + paths.get(i), view);
        bytes += view.length;
        embedded.add(paths.get(i));
      }
    }
    return embedded;
  }

  /** A map with no place on Earth, as on a local grid, must not cost the user the whole report. */
  private static Optional<byte[]> view(Outputs outputs, String path, Views detail) {
    try {
      return Optional.of(Gzipped.of(detail.of(outputs, path)));
    } catch (InputFault unplaced) {
      return Optional.empty();
    }
  }

  private <T, R> List<R> each(List<T> items, Function<T, R> read) {
    var pending =
        items.stream()
            .map(item -> CompletableFuture.supplyAsync(() -> read.apply(item), readers))
            .toList();
    try {
      return pending.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      // The caller tells a passing fault from a lasting one by its type.
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    }
  }
}
