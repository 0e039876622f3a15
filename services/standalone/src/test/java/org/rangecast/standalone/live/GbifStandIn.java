package org.rangecast.standalone.live;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.rangecast.model.artifact.Json;

/** A local GBIF that knows every name, and has the records that a test gives it. */
final class GbifStandIn implements AutoCloseable {
  static final String DATASET = "00000000-0000-0000-0000-000000000001";

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final List<Map<String, Object>> records = new CopyOnWriteArrayList<>();
  private final List<String> queries = new CopyOnWriteArrayList<>();

  GbifStandIn() throws IOException {
    server.createContext(
        "/v2/species/match",
        exchange ->
            reply(
                exchange,
                Map.of(
                    "usage",
                    Map.of("key", "63Z6Q", "rank", "SPECIES"),
                    "diagnostics",
                    Map.of("matchType", "EXACT"))));
    server.createContext(
        "/v1/occurrence/search",
        exchange -> {
          queries.add(exchange.getRequestURI().getQuery());
          var now = List.copyOf(records);
          reply(exchange, Map.of("count", now.size(), "endOfRecords", true, "results", now));
        });
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  void add(long key, double x, double y) {
    records.add(
        Map.of("key", key, "decimalLongitude", x, "decimalLatitude", y, "datasetKey", DATASET));
  }

  /** The searches that it has answered. */
  List<String> queries() {
    return queries;
  }

  private static void reply(HttpExchange exchange, Object body) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write(Json.bytes(body));
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
