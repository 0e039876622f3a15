package org.rangecast.standalone.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.rangecast.model.artifact.Json;

/** Plain requests to a server that a test started. */
public record Http(String url) {
  public record Reply(int status, Headers headers, byte[] bytes) {
    public String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }

    public JsonNode json() {
      return Json.parse(bytes, JsonNode.class);
    }
  }

  private static final OkHttpClient CLIENT =
      new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).readTimeout(Duration.ofMinutes(3)).build();

  /** Headers are given as name, value, name, value. */
  public Reply get(String path, String... headers) {
    return send("GET", path, null, headers);
  }

  public Reply send(String method, String path, RequestBody body, String... headers) {
    var request =
        new Request.Builder()
            .url(url + path)
            .method(method, body)
            .headers(Headers.of(headers))
            .build();
    try (Response response = CLIENT.newCall(request).execute()) {
      return new Reply(response.code(), response.headers(), response.body().bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean isReady() {
    try {
      return get("/q/health/ready").status() == 200;
    } catch (UncheckedIOException notListening) {
      return false;
    }
  }
}
