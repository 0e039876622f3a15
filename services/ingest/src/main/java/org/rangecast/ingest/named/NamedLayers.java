package org.rangecast.ingest.named;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import okhttp3.HttpUrl;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.study.InputFile;
import org.rangecast.model.study.Study;
import org.rangecast.runtime.stage.Step;
import org.rangecast.runtime.stage.Work;

/**
 * Fetches the layers that a study asks for by name, so that they can be read like its own files.
 */
public final class NamedLayers {
  /** Every combination of these is a scenario. */
  record Futures(List<String> gcm, List<String> ssp, List<String> period) {}

  record Fetched(List<InputFile> rasters) {}

  private static final Step<Fetched> FETCH = new Step<>("fetch-layers", 1, Fetched.class);
  private static final String PRESENT = "/layers/present";
  private static final String FUTURES = "/layers/futures";
  private static final Pattern BIOCLIMATIC = Pattern.compile("(?i)bio[_. -]?(0?[1-9]|1\\d)");

  private final Work work;
  private final Study study;
  private final Map<String, String> environment;
  private final Downloads downloads;
  private final Climatology source;
  private final Map<String, List<InputFile>> files;

  NamedLayers(Work work, Map<String, String> environment, Duration pause) {
    this.work = work;
    this.environment = environment;
    study = work.study();
    String caches =
        environment.getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache");
    downloads =
        new Downloads(
            Path.of(environment.getOrDefault("RANGECAST_CACHE", caches + "/rangecast"), "layers"),
            pause,
            work::progress);
    source =
        Stream.of(Climatology.values())
            .filter(one -> study.has(PRESENT + "/" + one.key()))
            .findFirst()
            .orElseThrow();
    files = new TreeMap<>(study.files());
  }

  /**
   * Whether the study's layers are still to be fetched. Refuses futures without a named present.
   */
  public static boolean areNamed(Study study) {
    boolean named = study.document().at(PRESENT).isObject();
    if (!named && study.has(FUTURES)) {
      throw study.fault(
          FUTURES,
          "Futures by name must come from the same source as the present.",
          "Write present: {worldclim: 10m}, or give files under 'scenarios'.");
    }
    return named;
  }

  /** The study, with files in place of any names. */
  public static Study resolve(Work work) {
    return areNamed(work.study())
        ? new NamedLayers(work, System.getenv(), Duration.ofSeconds(1)).resolved()
        : work.study();
  }

  Study resolved() {
    String resolution = study.document().at(PRESENT + "/" + source.key()).asText();
    ObjectNode document = study.document().deepCopy();
    ObjectNode layers = document.withObject("/layers");
    layers.remove("futures");
    layers.putArray("present").add(fetched("present", source.present(resolution, variables())));
    Futures futures =
        study.has(FUTURES)
            ? study.section(FUTURES, Futures.class)
            : new Futures(List.of(), List.of(), List.of());
    for (List<String> future :
        Lists.cartesianProduct(futures.gcm(), futures.ssp(), futures.period())) {
      List<String> paths =
          source.future(resolution, variables(), future.get(0), future.get(1), future.get(2));
      layers
          .withArrayProperty("scenarios")
          .addObject()
          .put("gcm", future.get(0))
          .put("ssp", future.get(1))
          .put("period", future.get(2))
          .putArray("files")
          .add(fetched(String.join(" ", future), paths));
    }
    return new Study(study.source(), document, study.lines(), files);
  }

  /** The numbers of the variables that the study uses; all, if it names none or others. */
  private List<Integer> variables() {
    List<Matcher> named =
        study
            .document()
            .at("/layers/variables")
            .valueStream()
            .map(name -> BIOCLIMATIC.matcher(name.asText()))
            .toList();
    return !named.isEmpty() && named.stream().allMatch(Matcher::matches)
        ? named.stream().map(name -> Integer.valueOf(name.group(1))).distinct().toList()
        : IntStream.rangeClosed(1, 19).boxed().toList();
  }

  /** Stores some files, and returns the name under which the study has them. */
  private String fetched(String what, List<String> paths) {
    String name = source.key() + " " + what;
    files.put(
        name,
        paths.stream()
            .flatMap(
                path ->
                    work.derive(FETCH, List.of(source, path), () -> store(path)).rasters().stream())
            .toList());
    return name;
  }

  private Fetched store(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    Path file =
        downloads
            .cached(name)
            .orElseGet(
                () -> downloads.fetch(address().newBuilder().addPathSegments(path).build(), name));
    if (!name.endsWith(".zip")) {
      return new Fetched(List.of(new InputFile(name, Map.of(), work.putFile(file), List.of())));
    }
    try (var archive = new ZipFile(file.toFile())) {
      return new Fetched(
          archive.stream()
              .filter(entry -> entry.getName().endsWith(".tif"))
              .map(
                  entry ->
                      new InputFile(
                          entry.getName(),
                          Map.of(),
                          work.put(out -> archive.getInputStream(entry).transferTo(out)),
                          List.of()))
              .toList());
    } catch (IOException e) {
      throw new InputFault(
          file.toString(),
          null,
          "The archive is damaged.",
          "Delete it, and it is downloaded again.");
    }
  }

  private HttpUrl address() {
    HttpUrl address = HttpUrl.parse(source.address(environment));
    if (address == null) {
      throw study.fault(
          PRESENT,
          "Downloads from this source are switched off here.",
          "Give files of layers, or have the operator set " + source.variable() + ".");
    }
    return address;
  }
}
