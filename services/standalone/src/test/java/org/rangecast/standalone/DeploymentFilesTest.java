package org.rangecast.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CaseFormat;
import io.smallrye.config.ConfigMapping;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.junit.jupiter.api.Test;
import org.rangecast.gateway.access.AccessSettings;
import org.rangecast.runtime.events.Topics;
import org.rangecast.runtime.service.RuntimeSettings;
import org.rangecast.runtime.service.StoreSettings;

/** The deployment files against the services' real settings. */
class DeploymentFilesTest {
  private static final Path ROOT = Path.of(System.getProperty("rangecast.root"));

  private static List<String> found(String regex, String... places) throws IOException {
    var found = new ArrayList<String>();
    for (String place : places) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(place))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Pattern.compile(regex)
              .matcher(Files.readString(file))
              .results()
              .forEach(match -> found.add(match.group(1)));
        }
      }
    }
    return found;
  }

  private static String variable(String key) {
    return key.toUpperCase(Locale.ROOT).replace('.', '_');
  }

  private static List<String> settings() {
    var settings = new ArrayList<>(List.of("RANGECAST_WORKERS", "RANGECAST_CACHE"));
    for (Class<?> group :
        List.of(RuntimeSettings.class, StoreSettings.class, AccessSettings.class)) {
      for (Method method : group.getDeclaredMethods()) {
        settings.add(
            variable(group.getAnnotation(ConfigMapping.class).prefix())
                + "_"
                + CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_UNDERSCORE, method.getName()));
      }
    }
    return settings;
  }

  @Test
  void everyVariableThatTheySetIsASetting() throws IOException {
    assertThat(found("(?m)^ *(?:- (?:name: )?)?(RANGECAST_\\w+)", "docker-compose.yml", "k8s"))
        .isNotEmpty()
        .isSubsetOf(settings());
    assertThat(found("(?m)^ *- (KAFKA_\\w+)=", "k8s"))
        .isNotEmpty()
        .isSubsetOf(
            AdminClientConfig.configNames().stream().map(key -> variable("kafka." + key)).toList());
  }

  @Test
  void theOperatorsPageHasEverySetting() throws IOException {
    assertThat(found("(RANGECAST_\\w+)", "docs/operating.md")).containsAll(settings());
  }

  @Test
  void theTopicsAndConsumerGroupsAreTheServicesOwn() throws IOException {
    assertThat(found("name: (rangecast\\.[\\w.-]+)", "k8s/overlays/strimzi/topics.yaml"))
        .containsExactlyInAnyOrderElementsOf(Topics.all());
    List<String> groups = found("consumerGroup: (\\S+)", "k8s");
    assertThat(groups).hasSize(6);
    for (String group : groups) {
      assertThat(
              found(
                  "group\\.id=(\\S+)",
                  "services/"
                      + group.substring("rangecast.".length())
                      + "/src/main/resources/application.properties"))
          .contains(group);
    }
  }
}
