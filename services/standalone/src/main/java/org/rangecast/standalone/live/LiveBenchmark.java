package org.rangecast.standalone.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.event.RunFinished;
import org.rangecast.model.event.SpeciesFinished;
import org.rangecast.model.study.LocalStudy;
import org.rangecast.runtime.bench.Benchmark;
import org.rangecast.standalone.client.GatewayClient;
import org.rangecast.standalone.demo.DemoStudy;
import org.rangecast.standalone.embedded.Ports;
import org.rangecast.standalone.terminal.Failure;

/**
 * From a posted record to its new map, on a server in a process of its own. The study gathers for
 * no time, so all that is measured lies after the gathering window, but for the post itself.
 */
public final class LiveBenchmark implements Benchmark {
  @Override
  public String name() {
    return "live";
  }

  @Override
  public String description() {
    return "from the end of the gathering window to the demo study's new map, for one posted record";
  }

  @Override
  public boolean wallTime() {
    return true;
  }

  @Override
  public Workload prepare(@Nullable Path data, Path scratch) {
    String text = LocalStudy.read(DemoStudy.write(scratch)).text() + "live: {quiet: 0s}\n";
    var demo = LocalStudy.of("demo.yaml", text, scratch);
    int port = Ports.free();
    Process server = serve(port, scratch.resolve("server"));
    String url = "http://127.0.0.1:" + port;
    var events = new EventClient(url, "");
    new GatewayClient(url, null).submit(demo);
    events.next(RunFinished.class);
    return new Rounds(
        server,
        url + "/api/v1/studies/" + demo.study().name() + "/records",
        events,
        DemoPlaces.unrecorded(scratch).iterator());
  }

  private static Process serve(int port, Path data) {
    var builder =
        new ProcessBuilder(
                System.getProperty("rangecast.launcher"),
                "serve",
                "--port",
                Integer.toString(port),
                "--data",
                data.toString())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("RANGECAST_ACCESS_"));
    try {
      Process server = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
      if (server
          .inputReader(StandardCharsets.UTF_8)
          .lines()
          .noneMatch(line -> line.startsWith("Rangecast is at"))) {
        throw new Failure("The server did not start. Try 'rangecast serve' to see why.", null);
      }
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Rounds implements Workload {
    private final OkHttpClient http = new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).build();
    private final List<SpeciesFinished> results = new ArrayList<>();
    private final Process server;
    private final String records;
    private final EventClient events;
    private final Iterator<String> places;

    Rounds(Process server, String records, EventClient events, Iterator<String> places) {
      this.server = server;
      this.records = records;
      this.events = events;
      this.places = places;
    }

    @Override
    public void round() {
      var body =
          RequestBody.create(
              "longitude,latitude\n" + places.next() + "\n", MediaType.get("text/csv"));
      try (Response reply =
          http.newCall(new Request.Builder().url(records).post(body).build()).execute()) {
        if (!reply.isSuccessful()) {
          throw new Failure("The record was refused with status " + reply.code() + ".", null);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      results.add(
          Json.MAPPER.convertValue(
              events.next(SpeciesFinished.class).fact(), SpeciesFinished.class));
    }

    @Override
    public String check() {
      events.close();
      server.destroyForcibly().onExit().join();
      long maps =
          results.stream()
              .flatMap(result -> result.files().stream())
              .filter(file -> file.path().endsWith("/present/suitability.tif"))
              .distinct()
              .count();
      if (maps != results.size()
          || !results.stream()
              .allMatch(
                  result ->
                      result.changes() != null
                          && result.changes().refitted()
                          && result.changes().records().added() == 1)) {
        throw new IllegalStateException(results.size() + " records gave " + maps + " new maps");
      }
      return "Each of the " + maps + " records was refitted, and gave another map.";
    }
  }
}
