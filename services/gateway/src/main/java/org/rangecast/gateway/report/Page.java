package org.rangecast.gateway.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rangecast.model.artifact.Json;
import org.rangecast.model.artifact.Sha256;

/**
 * One HTML file that needs nothing else. Its policy lets only its own scripts run, by their hashes,
 * and lets it request nothing.
 *
 * @param plain markup that says the essentials where scripts do not run
 * @param manifest what the script is to show, as JSON
 * @param views gzipped content by path, which the script unpacks when a figure asks for it
 */
record Page(String title, String plain, Object manifest, Map<String, byte[]> views) {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src %s; \
      style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'; form-action 'none'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s · Rangecast</title>
      <link rel="icon" href="data:,">
      <style>%s</style>
      </head>
      <body class="report">
      <div id="page"><main>
      %s</main></div>
      """;

  /** Read once, and only when a page is first written. */
  private static final class Code {
    static final List<String> SCRIPTS =
        List.of(
            inline(Assets.text(Assets.LEAFLET + "leaflet.js")),
            inline(Assets.text(Assets.ECHARTS + "echarts.min.js")),
            inline(ScriptLinker.link("app/report/main.js", Assets::text)));
    static final String HASHES = SCRIPTS.stream().map(Page::hash).collect(Collectors.joining(" "));
    static final String STYLE =
        Assets.text(Assets.LEAFLET + "leaflet.css").replaceAll("url\\([^)]*\\)", "none")
            + Assets.text("app/styles/page.css")
            + Assets.text("app/styles/figures.css");
    static final byte[] BASEMAP = Assets.bytes("app/basemap/countries-50m.topojson.gzip");
  }

  /** Text as it must stand in an element or an attribute. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  void writeTo(OutputStream out) {
    try {
      write(out, HEAD.formatted(Code.HASHES, escape(title), Code.STYLE, plain));
      // With every "<" escaped, no text in the manifest can end its element.
      String json = new String(Json.bytes(manifest), UTF_8).replace("<", "\\u003c");
      write(out, "<script type=\"application/json\" id=\"manifest\">" + json + "</script>\n");
      writeView(out, "basemap", Code.BASEMAP);
      for (var view : views.entrySet()) {
        writeView(out, view.getKey(), view.getValue());
      }
      for (String script : Code.SCRIPTS) {
        write(out, "<script>" + script + "</script>\n");
      }
      write(out, "</body>\n</html>\n");
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeView(OutputStream out, String path, byte[] gzipped) throws IOException {
    write(out, "<script type=\"application/gzip\" data-view=\"" + escape(path) + "\">");
    out.write(Base64.getEncoder().encode(gzipped));
    write(out, "</script>\n");
  }

  private static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  /** A browser hashes a script after it has unified the line ends. */
  private static String inline(String script) {
    return script.replace("\r\n", "\n").replace("//# sourceMappingURL=", "// ");
  }

  private static String hash(String script) {
    byte[] digest = HexFormat.of().parseHex(Sha256.of(script.getBytes(UTF_8)));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
