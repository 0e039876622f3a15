package org.rangecast.model.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The core table of a Darwin Core Archive, as its {@code meta.xml} describes it by the Darwin Core
 * text guide: columns are named by their terms, and a term's default fills its empty cells.
 */
record DarwinCoreArchive(
    String location,
    String encoding,
    String separator,
    boolean quoting,
    int headerLines,
    List<Field> fields) {

  /** A column; {@code index} is -1 for one that has only its default. */
  record Field(String name, int index, String defaultValue) {}

  static DarwinCoreArchive describedBy(InputStream meta, String name) throws IOException {
    try {
      var factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      var builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      Element core = first(builder.parse(meta).getDocumentElement(), "core");
      if (!attribute(core, "rowType", "Occurrence").endsWith("Occurrence")) {
        throw new InputFault(
            name,
            "meta.xml",
            "The archive's core holds "
                + lastWord(core.getAttribute("rowType"))
                + " rows, not occurrences.",
            "Download its records as occurrences, or name one of its tables as the file's sheet.");
      }
      String separator = attribute(core, "fieldsTerminatedBy", ",").replace("\\t", "\t");
      return new DarwinCoreArchive(
          first(core, "location").getTextContent().strip(),
          attribute(core, "encoding", "UTF-8"),
          separator.isEmpty() ? "\t" : separator,
          !attribute(core, "fieldsEnclosedBy", "\"").isEmpty(),
          Integer.parseInt(attribute(core, "ignoreHeaderLines", "0")),
          fieldsOf(core));
    } catch (SAXException | ParserConfigurationException | NumberFormatException e) {
      throw new IOException("meta.xml: " + e.getMessage(), e);
    }
  }

  /** The core's rows, under a header of its terms. */
  RawRows rows(InputStream content, String name) throws IOException {
    var text = new DelimitedRows(new TextLines(content, name, encoding), separator, quoting);
    return new RawRows() {
      private boolean started;

      @Override
      public @Nullable Row next() throws IOException {
        if (!started) {
          started = true;
          return new Row(0, fields.stream().map(Field::name).toArray(String[]::new));
        }
        Row row = text.next();
        while (row != null && (row.line() <= headerLines || isBlank(row.cells()))) {
          row = text.next();
        }
        return row == null ? null : new Row(row.line(), arranged(row.cells()));
      }

      @Override
      public void close() throws IOException {
        text.close();
      }
    };
  }

  private static boolean isBlank(String[] cells) {
    return cells.length == 1 && cells[0].isBlank();
  }

  private String[] arranged(String[] cells) {
    String[] arranged = new String[fields.size()];
    for (int j = 0; j < arranged.length; j++) {
      int index = fields.get(j).index();
      String cell = index >= 0 && index < cells.length ? cells[index] : "";
      arranged[j] = cell.isEmpty() ? fields.get(j).defaultValue() : cell;
    }
    return arranged;
  }

  private static List<Field> fieldsOf(Element core) {
    List<Field> fields = new ArrayList<>();
    NodeList nodes = core.getElementsByTagNameNS("*", "field");
    for (int i = 0; i < nodes.getLength(); i++) {
      var field = (Element) nodes.item(i);
      fields.add(
          new Field(
              lastWord(field.getAttribute("term")), indexOf(field), field.getAttribute("default")));
    }
    if (core.getElementsByTagNameNS("*", "id").item(0) instanceof Element id
        && fields.stream().noneMatch(field -> field.index() == indexOf(id))) {
      fields.add(0, new Field("id", indexOf(id), ""));
    }
    return fields;
  }

  private static int indexOf(Element field) {
    return Integer.parseInt(attribute(field, "index", "-1"));
  }

  private static String lastWord(String term) {
    return term.substring(Math.max(term.lastIndexOf('/'), term.lastIndexOf('#')) + 1);
  }

  private static String attribute(Element element, String name, String fallback) {
    return element.hasAttribute(name) ? element.getAttribute(name) : fallback;
  }

  private static Element first(Element parent, String name) throws SAXException {
    if (parent.getElementsByTagNameNS("*", name).item(0) instanceof Element found) {
      return found;
    }
    throw new SAXException("there is no <" + name + ">");
  }
}
