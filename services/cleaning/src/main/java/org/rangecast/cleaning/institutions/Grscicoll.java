package org.rangecast.cleaning.institutions;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.rangecast.cleaning.gazetteer.Places;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.StoredFormat;
import org.rangecast.model.artifact.StoredJson;

/**
 * The institutions of GBIF's Global Registry of Scientific Collections, fetched when online and
 * cached in a file. An old list serves when no new one can be had. Nothing about a study is sent.
 */
public final class Grscicoll implements InstitutionSource {
  /** The cache file. */
  @StoredFormat(name = "institutions", version = 1)
  record Cached(long fetchedEpochSecond, Places places) {}

  private static final Logger LOG = Logger.getLogger(Grscicoll.class.getName());
  private static final String DEFAULT_URL = "https://api.gbif.org/v1/grscicoll";
  private static final Duration FRESH = Duration.ofDays(90);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMinutes(10);
  private static final Duration LONGEST_FETCH = Duration.ofMinutes(2);
  private static final int CONNECT_MILLIS = 2_000;
  private static final int READ_MILLIS = 20_000;
  private static final int PAGE_ROWS = 1000;
  private static final int MOST_ROWS = 200_000;
  private static final int LARGEST_PAGE_BYTES = 32 << 20;

  private final @Nullable String baseUrl;
  private final Path file;
  private final Clock clock;
  private @Nullable Cached cached;
  private Instant nextTry = Instant.MIN;

  /** {@code baseUrl} is null to use only the cache. */
  Grscicoll(@Nullable String baseUrl, Path cacheFolder, Clock clock) {
    this.baseUrl = baseUrl;
    file = cacheFolder.resolve("grscicoll-institutions.json");
    this.clock = clock;
  }

  /**
   * As the operator set it up: {@code RANGECAST_GRSCICOLL_URL} is the registry's base URL or {@code
   * off}, and {@code RANGECAST_CACHE} the folder of the cache.
   */
  public static InstitutionSource fromEnvironment() {
    Map<String, String> environment = System.getenv();
    String url = environment.getOrDefault("RANGECAST_GRSCICOLL_URL", DEFAULT_URL).strip();
    String caches =
        environment.getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache");
    return new Grscicoll(
        url.isEmpty() || url.equalsIgnoreCase("off") ? null : url.replaceFirst("/+$", ""),
        Path.of(environment.getOrDefault("RANGECAST_CACHE", caches + "/rangecast")),
        Clock.systemUTC());
  }

  @Override
  public synchronized Optional<Places> places() {
    if (cached == null) {
      cached = load();
    }
    Instant now = clock.instant();
    boolean fresh =
        cached != null
            && Instant.ofEpochSecond(cached.fetchedEpochSecond()).plus(FRESH).isAfter(now);
    if (!fresh && baseUrl != null && !now.isBefore(nextTry)) {
      try {
        cached = new Cached(now.getEpochSecond(), fetch(baseUrl, now.plus(LONGEST_FETCH)));
        save(cached);
      } catch (IOException | IllegalArgumentException e) {
        LOG.log(Level.FINE, "GRSciColl's institutions could not be fetched or cached", e);
        nextTry = clock.instant().plus(PAUSE_AFTER_FAILURE);
      }
    }
    return Optional.ofNullable(cached).map(Cached::places);
  }

  /** All pages or none: a part of the list would let records pass untested. */
  private Places fetch(String url, Instant deadline) throws IOException {
    List<Places.Place> places = new ArrayList<>();
    for (int offset = 0; offset < MOST_ROWS; ) {
      JsonNode page =
          page(URI.create(url + "/institution?limit=" + PAGE_ROWS + "&offset=" + offset), deadline);
      for (JsonNode institution : page.path("results")) {
        double x = institution.path("longitude").asDouble(Double.NaN);
        double y = institution.path("latitude").asDouble(Double.NaN);
        if (Math.abs(x) <= 180 && Math.abs(y) <= 90 && (x != 0 || y != 0)) {
          places.add(new Places.Place(x, y, ""));
        }
      }
      if (page.path("endOfRecords").asBoolean() && !places.isEmpty()) {
        places.sort(
            Comparator.comparingDouble(Places.Place::x).thenComparingDouble(Places.Place::y));
        return new Places(places);
      } else if (page.path("results").isEmpty()) {
        break;
      }
      offset += page.path("results").size();
    }
    throw new IOException("The answer is not a whole list of institutions");
  }

  private JsonNode page(URI uri, Instant deadline) throws IOException {
    if (!(uri.toURL().openConnection() instanceof HttpURLConnection connection)) {
      throw new IOException(uri + " is not an HTTP address");
    }
    connection.setConnectTimeout(CONNECT_MILLIS);
    connection.setReadTimeout(READ_MILLIS);
    connection.setRequestProperty("User-Agent", "Rangecast");
    try (InputStream in = connection.getInputStream()) {
      var body = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 16];
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        body.write(buffer, 0, read);
        if (body.size() > LARGEST_PAGE_BYTES || clock.instant().isAfter(deadline)) {
          throw new IOException("The answer is too large or too slow");
        }
      }
      return Json.MAPPER.readTree(body.toByteArray());
    }
  }

  private @Nullable Cached load() {
    try {
      return Files.exists(file) ? StoredJson.parse(Files.readAllBytes(file), Cached.class) : null;
    } catch (IOException | RuntimeException e) {
      LOG.log(Level.FINE, "The cached institutions cannot be read, and will be fetched again", e);
      return null;
    }
  }

  private void save(Cached list) throws IOException {
    Path part =
        Files.createTempFile(
            Files.createDirectories(file.toAbsolutePath().getParent()), "grscicoll", ".part");
    Files.write(part, StoredJson.bytes(list));
    Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
