package org.rangecast.ingest.named;

import com.google.common.util.concurrent.Striped;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.run.Release;

/**
 * Downloads large files once into a folder that processes may share. One that breaks off is
 * resumed, in this run or a later one, unless the file has changed at its source.
 */
final class Downloads {
  private static final int TRIES = 5;
  private static final Striped<Lock> WITHIN_PROCESS = Striped.lock(32);

  private final OkHttpClient http =
      new OkHttpClient.Builder().readTimeout(Duration.ofSeconds(90)).build();
  private final Path folder;
  private final Duration pause;
  private final Consumer<String> progress;

  /**
   * {@code pause} follows the first try that brought nothing, and doubles with each further one.
   */
  Downloads(Path folder, Duration pause, Consumer<String> progress) {
    this.folder = folder;
    this.pause = pause;
    this.progress = progress;
  }

  /** The file, if it has been downloaded or put there by hand. */
  Optional<Path> cached(String name) {
    return Optional.of(folder.resolve(name)).filter(Files::isRegularFile);
  }

  Path fetch(HttpUrl url, String name) {
    Lock lock = WITHIN_PROCESS.get(name);
    lock.lock();
    try (var guard =
        FileChannel.open(
            Files.createDirectories(folder).resolve(name + ".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      guard.lock();
      if (cached(name).isEmpty()) {
        Path part = folder.resolve(name + ".part");
        insist(url, part, name);
        requireRasterOrArchive(part, url);
        Files.move(part, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
      return folder.resolve(name);
    } catch (IOException e) {
      throw new InputFault(
          name,
          null,
          "It could not be downloaded from " + url + " (" + e + ").",
          "Run the study again to resume, or put the file in "
              + folder
              + ". RANGECAST_CACHE names another folder.");
    } finally {
      lock.unlock();
    }
  }

  private void insist(HttpUrl url, Path part, String name) throws IOException {
    long furthest = 0;
    for (int fruitless = 0; ; ) {
      try {
        resume(url, part, name);
        return;
      } catch (IOException e) {
        fruitless = size(part) > furthest ? 0 : fruitless + 1;
        furthest = Math.max(furthest, size(part));
        if (fruitless == TRIES) {
          throw e;
        }
        Uninterruptibles.sleepUninterruptibly(pause.multipliedBy(1L << fruitless).dividedBy(2));
      }
    }
  }

  private void resume(HttpUrl url, Path part, String name) throws IOException {
    Path tag = folder.resolve(name + ".tag");
    String validator = Files.exists(tag) ? Files.readString(tag) : "";
    var request =
        new Request.Builder()
            .url(url)
            .header("User-Agent", "Rangecast/" + Release.VERSION)
            .header("Accept-Encoding", "identity");
    if (size(part) > 0 && !validator.isEmpty()) {
      request.header("Range", "bytes=" + size(part) + "-").header("If-Range", validator);
    }
    try (Response response = http.newCall(request.build()).execute()) {
      if (response.code() == 404 || response.code() == 403) {
        throw new InputFault(
            name,
            null,
            "There is no such file at " + url + ".",
            "Check the climate model, pathway and period: not every combination is published.");
      }
      if (response.code() == 200 || response.code() == 416) {
        Files.deleteIfExists(part);
        Files.writeString(
            tag, Objects.toString(response.header("ETag", response.header("Last-Modified")), ""));
      }
      if (!response.isSuccessful()) {
        throw new IOException("status " + response.code());
      }
      append(Objects.requireNonNull(response.body()).byteStream(), part, name);
    }
  }

  private void append(InputStream body, Path part, String name) throws IOException {
    long bytes = size(part);
    try (OutputStream out =
        Files.newOutputStream(part, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
        out.write(buffer, 0, count);
        bytes += count;
        progress.accept("downloading " + name + ": " + (bytes >> 20) + " MB");
      }
    }
  }

  /** A proxy's page must not be kept for ever in the file's place. */
  private static void requireRasterOrArchive(Path part, HttpUrl url) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(part)) {
      start = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
    }
    if (!start.matches("II|MM|PK")) {
      Files.delete(part);
      throw new IOException(
          url.host() + " sent something that is neither a GeoTIFF nor an archive");
    }
  }

  private static long size(Path file) throws IOException {
    return Files.exists(file) ? Files.size(file) : 0;
  }
}
