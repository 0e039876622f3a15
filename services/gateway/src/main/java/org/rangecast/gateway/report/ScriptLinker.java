package org.rangecast.gateway.report;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins JavaScript modules into one script, since a file opened offline cannot import, and a user's
 * build has no bundler. It knows the two forms that the project's modules use, {@code import { a, b
 * } from "./x.js";} and {@code export function} or {@code const}, and refuses any other.
 */
final class ScriptLinker {
  private static final Pattern IMPORT =
      Pattern.compile("^import (\\{[\\w\\s,]*}) from \"([^\"]+)\";$", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile("^export ((?:async function|function|const) (\\w+))", Pattern.MULTILINE);
  private static final Pattern OTHER_FORM =
      Pattern.compile("^(import|export)\\b.*", Pattern.MULTILINE);

  private final UnaryOperator<String> source;
  private final Set<String> started = new HashSet<>();
  private final Set<String> linked = new HashSet<>();
  private final StringBuilder script = new StringBuilder("const modules = {};\n");

  private ScriptLinker(UnaryOperator<String> source) {
    this.source = source;
  }

  /**
   * A script that runs a module after all that it imports.
   *
   * @param source gives a module's text by its path
   */
  static String link(String entry, UnaryOperator<String> source) {
    var linker = new ScriptLinker(source);
    linker.add(entry);
    return "(() => {\n\"use strict\";\n" + linker.script + "})();\n";
  }

  private void add(String path) {
    if (linked.contains(path)) {
      return;
    }
    if (!started.add(path)) {
      throw new IllegalStateException(path + " imports itself, through other modules");
    }
    String text =
        IMPORT
            .matcher(source.apply(path))
            .replaceAll(
                statement -> {
                  String imported = URI.create(path).resolve(statement.group(2)).toString();
                  add(imported);
                  return "const $1 = modules[\"" + imported + "\"];";
                });
    String exports =
        EXPORT
            .matcher(text)
            .results()
            .map(found -> found.group(2))
            .collect(Collectors.joining(", "));
    String body = EXPORT.matcher(text).replaceAll("$1");
    Matcher unknown = OTHER_FORM.matcher(body);
    if (unknown.find()) {
      throw new IllegalStateException(
          path + " has a form that cannot be linked: " + unknown.group());
    }
    script.append(
        "modules[\"%s\"] = (() => {\n%s\nreturn { %s };\n})();\n".formatted(path, body, exports));
    linked.add(path);
  }
}
