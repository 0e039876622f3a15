package org.rangecast.model.artifact;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.rangecast.model.fault.InputFault;

/** Writes and reads the JSON documents of types marked {@link StoredFormat}. */
public final class StoredJson {
  private StoredJson() {}

  /** The value's JSON object, with its format and version as the first two keys. */
  public static byte[] bytes(Object value) {
    StoredFormat format = formatOf(value.getClass());
    byte[] body = Json.bytes(value);
    boolean empty = body.length == 2;
    String head =
        "{\"format\":\""
            + format.name()
            + "\",\"format_version\":"
            + format.version()
            + (empty ? "" : ",");
    var document = new ByteArrayOutputStream(head.length() + body.length);
    document.writeBytes(head.getBytes(StandardCharsets.UTF_8));
    document.write(body, 1, body.length - 1);
    return document.toByteArray();
  }

  /** The same document, indented for a person to read. */
  public static byte[] readable(Object value) {
    var out = new ByteArrayOutputStream();
    try (JsonParser parser = Json.MAPPER.createParser(bytes(value));
        JsonGenerator generator = Json.MAPPER.createGenerator(out)) {
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      parser.nextToken();
      generator.copyCurrentStructure(parser);
      generator.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** The stored value. A document from a later format version is refused. */
  public static <T> T parse(byte[] document, Class<T> type) {
    requireReadable(document, type);
    return Json.parse(document, type);
  }

  /** Refuses a document from a later format version than the type's. */
  public static void requireReadable(byte[] document, Class<?> type) {
    StoredFormat format = formatOf(type);
    int version = versionOf(document);
    if (version > format.version()) {
      throw new InputFault(
          "A stored %s has format version %d, but this release reads up to version %d."
              .formatted(format.name(), version, format.version()),
          "Upgrade Rangecast.");
    }
  }

  private static int versionOf(byte[] document) {
    try (JsonParser parser = Json.MAPPER.createParser(document)) {
      parser.nextToken();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        if (key.equals("format_version")) {
          return parser.getIntValue();
        }
        parser.skipChildren();
      }
      throw new IOException("The stored document has no format_version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static StoredFormat formatOf(Class<?> type) {
    StoredFormat format = type.getAnnotation(StoredFormat.class);
    if (format == null) {
      throw new IllegalArgumentException(type.getName() + " is not marked @StoredFormat");
    }
    return format;
  }
}
