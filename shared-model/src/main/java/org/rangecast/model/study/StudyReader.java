package org.rangecast.model.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.rangecast.model.fault.InputFault;

/** Reads the text of a study, checks it against the schema and fills in its defaults. */
public final class StudyReader {
  /** The limit on the size of a study file. */
  public static final int LARGEST_BYTES = 4 << 20;

  private StudyReader() {}

  /**
   * Reads YAML or JSON in UTF-8, UTF-16 or Windows-1252.
   *
   * @param source the file's name, for messages and as the study's default name
   * @throws InputFault at the first fault, naming its line
   */
  public static StudyDraft read(String source, byte[] content) {
    if (content.length > LARGEST_BYTES) {
      throw new InputFault(
          source,
          null,
          "A study file may have at most 4 MB.",
          "Check that this is the study, and not its data.");
    }
    String text = decode(content);
    var tree = new YamlTree(source);
    JsonNode written = tree.parse(text);
    if (!(written instanceof ObjectNode document)) {
      throw new InputFault(
          source,
          "line 1",
          "This is not a study: it has no sections.",
          "Write keys such as 'occurrences:' and 'layers:' at the start of lines.");
    }
    var completion = new Completion(tree);
    completion.complete(document, SchemaPart.at(SchemaPart.ROOT, ""), "");
    if (!document.has("name")) {
      document.put("name", defaultName(source));
    }
    Map<String, Integer> lines = tree.lines(document);
    var draft = new StudyDraft(source, text, document, lines, completion.paths());
    if (!completion.unknownKeys().isEmpty()) {
      var unknown = completion.unknownKeys().get(0);
      throw draft.fault(
          unknown.pointer(),
          "'" + unknown.key() + "' is not a known key.",
          SchemaCheck.suggestion(unknown.key(), unknown.known(), "keys"));
    }
    var violation = SchemaCheck.firstViolation(document);
    if (violation.isPresent()) {
      throw draft.fault(
          violation.get().pointer(), violation.get().cause(), violation.get().remedy());
    }
    return draft;
  }

  static String defaultName(String source) {
    String stem = source.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("\\.[A-Za-z]+$", "");
    return stem.isBlank() ? "study" : stem;
  }

  private static String decode(byte[] content) {
    if (content.length >= 2) {
      int start = (content[0] & 0xff) << 8 | (content[1] & 0xff);
      if (start == 0xfffe || start == 0xfeff) {
        return new String(content, StandardCharsets.UTF_16);
      }
      if (content[0] == 0 || content[1] == 0) {
        return new String(
            content, content[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
      }
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException notUtf8) {
      return new String(content, Charset.forName("windows-1252"));
    }
  }
}
