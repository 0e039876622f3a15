package org.rangecast.ingest.providers;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Comparators;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import okhttp3.Call;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.fault.PassingFault;
import org.rangecast.model.feed.Provider;
import org.rangecast.model.run.Release;

/**
 * Calls a provider politely: it names itself, keeps its distance, and obeys {@code Retry-After}.
 */
final class Api {
  private interface Reader<T> {
    T read(InputStream body) throws IOException;
  }

  /** An answer that asks for another try. */
  private static final class Busy extends IOException {
    private static final long serialVersionUID = 1;

    Busy(int status) {
      super("status " + status);
    }
  }

  private static final int TRIES = 6;
  private static final int LARGEST_PAGE_BYTES = 128 << 20;
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  private final Provider provider;
  private final HttpUrl base;
  private final Patience patience;
  private final Duration spacing;
  private final OkHttpClient http;
  private Instant notBefore = Instant.EPOCH;

  /** {@code spacing} is the least time between two requests. */
  Api(Provider provider, HttpUrl base, Patience patience, Duration spacing) {
    this.provider = provider;
    this.base = base;
    this.patience = patience;
    this.spacing = spacing;
    http =
        new OkHttpClient.Builder()
            .connectTimeout(patience.timeout())
            .readTimeout(patience.timeout())
            .build();
  }

  HttpUrl.Builder url(String path) {
    return base.newBuilder().addPathSegments(path);
  }

  /** A JSON object that has the key {@code expected}; any other answer counts as cut off. */
  JsonNode json(HttpUrl url, String expected, Harvest harvest) {
    return insist(
        url,
        patience.timeout(),
        harvest,
        body -> {
          JsonNode answer = Json.MAPPER.readTree(body.readNBytes(LARGEST_PAGE_BYTES));
          if (!answer.hasNonNull(expected)) {
            throw new IOException("an answer without '" + expected + "'");
          }
          return answer;
        });
  }

  /** Saves a zip archive, which may take any time as long as it keeps coming. */
  void download(HttpUrl url, Path target, Harvest harvest) {
    insist(
        url,
        Duration.ZERO,
        harvest,
        body -> {
          Files.copy(body, target, StandardCopyOption.REPLACE_EXISTING);
          // An archive that was cut off lacks the directory at its end.
          try (var archive = new ZipFile(target.toFile())) {
            return archive.size();
          }
        });
  }

  private <T> T insist(HttpUrl url, Duration limit, Harvest harvest, Reader<T> reader) {
    for (int tries = 1; ; tries++) {
      sleep(turn());
      try {
        return call(url, limit, reader);
      } catch (IOException e) {
        String reason =
            e instanceof JsonProcessingException
                ? "an answer that is not whole JSON"
                : e.getMessage();
        if (tries == TRIES) {
          throw new PassingFault(
              "%s did not answer in %d tries (%s). Try again later."
                  .formatted(provider.title(), TRIES, reason),
              e);
        }
        harvest.progress("waiting to try again after " + reason);
        backOff(tries);
      }
    }
  }

  private <T> T call(HttpUrl url, Duration limit, Reader<T> reader) throws IOException {
    Call call =
        http.newCall(
            new Request.Builder()
                .url(url)
                .header(
                    "User-Agent",
                    "Rangecast/" + Release.VERSION + " (species distribution modelling)")
                .build());
    call.timeout().timeout(limit.toMillis(), TimeUnit.MILLISECONDS);
    try (Response response = call.execute()) {
      int status = response.code();
      if (status == 408 || status == 420 || status == 429 || status >= 500) {
        holdOff(response);
        throw new Busy(status);
      }
      if (!response.isSuccessful()) {
        throw new InputFault(
            "%s refused the request for %s with status %d."
                .formatted(provider.title(), url.encodedPath(), status),
            "Check the feed's settings in the study.");
      }
      return reader.read(Objects.requireNonNull(response.body()).byteStream());
    }
  }

  /** Holds back every feed of this provider for as long as it asks, in seconds or until a date. */
  private synchronized void holdOff(Response response) {
    String asked = String.valueOf(response.header("Retry-After")).strip();
    Instant now = Instant.now();
    Instant until =
        asked.matches("\\d{1,9}")
            ? now.plusSeconds(Long.parseLong(asked))
            : response.headers().getInstant("Retry-After");
    if (until != null) {
      notBefore = Comparators.max(notBefore, Comparators.min(until, now.plus(LONGEST_PAUSE)));
    }
  }

  /** Books the next free moment, and says how far off it is. */
  private synchronized Duration turn() {
    Instant now = Instant.now();
    Instant mine = Comparators.max(now, notBefore);
    notBefore = mine.plus(spacing);
    return Duration.between(now, mine);
  }

  /** Pauses after so many tries in vain. */
  void backOff(int tries) {
    sleep(patience.pause().multipliedBy(1L << (Math.min(tries, TRIES) - 1)));
  }

  private static void sleep(Duration pause) {
    try {
      Thread.sleep(pause.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PassingFault("The poll was stopped.", e);
    }
  }
}
