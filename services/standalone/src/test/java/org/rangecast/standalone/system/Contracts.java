package org.rangecast.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.rangecast.model.artifact.Json;
import org.rangecast.runtime.kafka.KafkaEvents;
import org.yaml.snakeyaml.Yaml;

/** Holds real events, replies and files against the files in contracts/. */
public final class Contracts {
  /** A method and a path as an OpenAPI file has them. */
  public record Route(String method, String path) {}

  private static final Path FOLDER = Child.ROOT.resolve("contracts");

  private static final JsonSchemaFactory SCHEMAS =
      JsonSchemaFactory.getInstance(
          SpecVersion.VersionFlag.V202012,
          factory ->
              factory.schemaLoaders(
                  loaders ->
                      loaders.add(
                          iri ->
                              iri.toString().startsWith("file:")
                                  ? () ->
                                      new ByteArrayInputStream(
                                          Json.bytes(read(Path.of(URI.create(iri.toString())))))
                                  : null)));

  private Contracts() {}

  /** The schema is a file within contracts/, with a fragment if need be. */
  public static void check(String schema, JsonNode value) {
    assertThat(SCHEMAS.getSchema(SchemaLocation.of(FOLDER.toUri() + schema)).validate(value))
        .as(schema)
        .isEmpty();
  }

  /** The record's type must be listed for its topic, and its headers and data must fit. */
  public static void checkEvent(ConsumerRecord<String, byte[]> record) {
    String type = KafkaEvents.of(record).type();
    String address = record.topic().replaceFirst("\\.[a-z]+\\.tasks$", ".{stage}.tasks");
    List<JsonNode> messages =
        read(FOLDER.resolve("asyncapi.yaml"))
            .path("channels")
            .valueStream()
            .filter(channel -> channel.path("address").asText().equals(address))
            .flatMap(channel -> channel.path("messages").valueStream())
            .filter(message -> message.path("name").asText().equals(type))
            .toList();
    assertThat(messages).as("%s on %s", type, address).hasSize(1);
    var headers = Json.MAPPER.createObjectNode();
    record
        .headers()
        .forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
    check("asyncapi.yaml" + messages.get(0).at("/headers/$ref").asText(), headers);
    check(messages.get(0).at("/payload/$ref").asText(), Json.parse(record.value(), JsonNode.class));
  }

  /** The reply must be one that openapi.yaml gives for the route. */
  public static void checkReply(String method, String path, Http.Reply reply) {
    JsonNode api = read(FOLDER.resolve("openapi.yaml"));
    String responses = "/paths/" + path.replace("/", "~1") + "/" + method + "/responses/";
    String response = responses + (reply.status() < 400 ? reply.status() : "default");
    response = api.at(response).path("$ref").asText("#" + response).substring(1);
    String schema =
        response
            + "/content/"
            + reply.headers().get("Content-Type").replaceFirst(";.*", "").replace("/", "~1")
            + "/schema";
    assertThat(api.at(schema).isObject()).as(schema).isTrue();
    check(
        "openapi.yaml#" + schema.replace("{", "%7B").replace("}", "%7D").replace("+", "%2B"),
        reply.json());
  }

  /** Every route of every OpenAPI file. */
  public static List<Route> routes() {
    var routes = new ArrayList<Route>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file :
          files
              .filter(one -> one.getFileName().toString().startsWith("openapi"))
              .sorted()
              .toList()) {
        for (var path : read(file).path("paths").properties()) {
          Stream.of("get", "post", "put", "delete")
              .filter(path.getValue()::has)
              .forEach(method -> routes.add(new Route(method, path.getKey())));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return routes;
  }

  /** A YAML or JSON file. */
  public static JsonNode read(Path file) {
    try {
      return file.toString().endsWith(".json")
          ? Json.MAPPER.readTree(file.toFile())
          : Json.MAPPER.valueToTree(new Yaml().load(Files.readString(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
