package org.rangecast.runtime.store;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.RemovalNotification;
import com.google.common.util.concurrent.Striped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.rangecast.model.artifact.ArtifactRef;

/**
 * Local copies of artifacts. A user gets a hard link of its own, so a copy can be evicted while it
 * is being read.
 */
final class FileCache {
  private static final long MOST_KILOBYTES = 16L << 20;

  private final Path folder;
  private final Striped<Lock> downloads = Striped.lock(64);
  private final Cache<ArtifactRef, Path> copies =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(MOST_KILOBYTES)
          .weigher(
              (ArtifactRef artifact, Path copy) ->
                  (int) Math.min(MOST_KILOBYTES, 1024 + artifact.bytes() / 1024))
          .expireAfterAccess(10, TimeUnit.MINUTES)
          .removalListener(FileCache::evict)
          .build();

  FileCache(Path folder) {
    this.folder = folder;
  }

  /** Makes the artifact's content appear at a new path. */
  void link(ArtifactRef artifact, Path target, Supplier<InputStream> source) throws IOException {
    Lock lock = downloads.get(artifact.sha256());
    lock.lock();
    try {
      Path copy = copies.getIfPresent(artifact);
      if (copy != null && linked(target, copy)) {
        return;
      }
      try (InputStream in = source.get()) {
        Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
      }
      Path kept = Folders.fresh(folder, "copy").resolve("content");
      if (linked(kept, target)) {
        copies.put(artifact, kept);
      }
    } finally {
      lock.unlock();
    }
  }

  private static boolean linked(Path link, Path existing) throws IOException {
    try {
      Files.createLink(link, existing);
      return true;
    } catch (NoSuchFileException evicted) {
      return false;
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.copy(existing, link);
      return true;
    }
  }

  private static void evict(RemovalNotification<ArtifactRef, Path> entry) {
    Path copy = entry.getValue();
    Path holder = copy == null ? null : copy.getParent();
    if (holder != null) {
      Folders.discard(holder);
    }
  }
}
