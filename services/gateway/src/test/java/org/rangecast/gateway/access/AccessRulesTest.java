package org.rangecast.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rangecast.gateway.api.ProblemDocument;

class AccessRulesTest {
  private static final String READER = "reader-0123456789";
  private final AccessRules laptop = new AccessRules("127.0.0.1", List.of(), List.of());
  private final AccessRules shared =
      new AccessRules("0.0.0.0", List.of(READER), List.of("writer-0123456789"));

  private static int status(AccessRules rules, String method, Map<String, String> headers) {
    return rules
        .refusal(method, "/api/v1/runs", headers::get)
        .map(ProblemDocument::status)
        .orElse(200);
  }

  @Test
  void aServerThatOthersCanReachNeedsALongToken() {
    assertThatThrownBy(() -> new AccessRules("0.0.0.0", List.of(), List.of()))
        .hasMessageContaining("needs a token");
    assertThatThrownBy(() -> new AccessRules("0.0.0.0", List.of(), List.of("short")))
        .hasMessageContaining("16 characters");
  }

  @Test
  void aLaptopAnswersOnlyToItsOwnNames() {
    assertThat(List.of("localhost:8080", "127.0.0.1:1", "[::1]:80"))
        .allMatch(host -> status(laptop, "POST", Map.of("Host", host)) == 200);
    assertThat(List.of("example.org", "localhost.example.org", "127.0.0.1.example.org:80"))
        .allMatch(host -> status(laptop, "GET", Map.of("Host", host)) == 403);
  }

  @Test
  void anotherSitesPageMayOnlyLinkToIt() {
    assertThat(
            status(laptop, "POST", Map.of("Host", "localhost:1", "Origin", "http://localhost:1")))
        .isEqualTo(200);
    assertThat(
            status(laptop, "POST", Map.of("Host", "localhost:1", "Origin", "http://localhost:2")))
        .isEqualTo(403);
    assertThat(
            status(
                laptop,
                "GET",
                Map.of(
                    "Host",
                    "localhost",
                    "Sec-Fetch-Site",
                    "cross-site",
                    "Sec-Fetch-Dest",
                    "image")))
        .isEqualTo(403);
    assertThat(
            status(
                laptop,
                "POST",
                Map.of(
                    "Host",
                    "localhost",
                    "Sec-Fetch-Site",
                    "cross-site",
                    "Sec-Fetch-Dest",
                    "document")))
        .isEqualTo(403);
    assertThat(
            status(
                laptop,
                "GET",
                Map.of(
                    "Host",
                    "localhost",
                    "Sec-Fetch-Site",
                    "cross-site",
                    "Sec-Fetch-Dest",
                    "document")))
        .isEqualTo(200);
  }

  @Test
  void aBrowserGivesTheTokenAsItsPassword() {
    String basic =
        "Basic "
            + Base64.getEncoder()
                .encodeToString(("anyone:" + READER).getBytes(StandardCharsets.UTF_8));
    assertThat(status(shared, "GET", Map.of("Authorization", basic))).isEqualTo(200);
    assertThat(status(shared, "GET", Map.of("Authorization", "Basic !"))).isEqualTo(401);
  }

  @Test
  void aClientGetsTenSecondsWorthOfRequestsAtOnceAndThenTheRate() {
    var limit = new RateLimit(5);
    assertThat(IntStream.range(0, 99).filter(i -> limit.admits("a", 0)).count()).isEqualTo(50);
    assertThat(IntStream.range(0, 99).filter(i -> limit.admits("a", 1_000_000_000)).count())
        .isEqualTo(5);
    assertThat(limit.admits("b", 0)).isTrue();
  }
}
