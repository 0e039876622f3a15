package org.rangecast.cleaning.institutions;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.cleaning.gazetteer.Places;

/** Against a stand-in for the registry on the loopback address. */
class GrscicollTest {
  private static final Places BOTH =
      new Places(List.of(new Places.Place(-0.3, 51.5, ""), new Places.Place(2.4, 48.8, "")));

  @TempDir Path cache;
  private final List<String> queries = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private String url;
  private volatile boolean secondPageFails;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/institution",
        exchange -> {
          queries.add(exchange.getRequestURI().getQuery());
          boolean first = exchange.getRequestURI().getQuery().endsWith("offset=0");
          String page =
              first
                  ? "{'endOfRecords': false, 'results': [{'longitude': 2.4, 'latitude': 48.8}, {'name': 'no place'}]}"
                  : "{'endOfRecords': true, 'results': [{'longitude': -0.3, 'latitude': 51.5}]}";
          exchange.sendResponseHeaders(!first && secondPageFails ? 503 : 200, 0);
          exchange
              .getResponseBody()
              .write(page.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
          exchange.close();
        });
    server.start();
    url = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void everyPageIsFetchedOnceAndThenServesOffline() {
    assertThat(new Grscicoll(url, cache, Clock.systemUTC()).places()).contains(BOTH);
    assertThat(new Grscicoll(url, cache, Clock.systemUTC()).places()).contains(BOTH);
    assertThat(new Grscicoll(null, cache, Clock.systemUTC()).places()).contains(BOTH);
    assertThat(queries).containsExactly("limit=1000&offset=0", "limit=1000&offset=2");
  }

  @Test
  void halfAListIsNoListAndIsNotAskedForAgainAtOnce() {
    secondPageFails = true;
    var registry = new Grscicoll(url, cache, Clock.systemUTC());

    assertThat(registry.places()).isEmpty();
    assertThat(registry.places()).isEmpty();
    assertThat(queries).hasSize(2);
  }

  @Test
  void anOldListServesWhenNoNewOneCanBeHad() {
    new Grscicoll(url, cache, Clock.systemUTC()).places();
    secondPageFails = true;

    assertThat(
            new Grscicoll(url, cache, Clock.offset(Clock.systemUTC(), Duration.ofDays(100)))
                .places())
        .contains(BOTH);
    assertThat(queries).hasSize(4);
  }

  @Test
  void switchedOffWithADamagedCacheThereIsNoList() throws IOException {
    Files.writeString(cache.resolve("grscicoll-institutions.json"), "{");

    assertThat(new Grscicoll(null, cache, Clock.systemUTC()).places()).isEmpty();
  }
}
