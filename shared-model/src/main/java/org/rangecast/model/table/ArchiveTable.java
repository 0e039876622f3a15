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
 * A table of a Darwin Core Archive, as its {@code meta.xml} describes it by the Darwin Core text
 * guide: columns are named by their terms, and a term's default fills its empty cells.
 */
record ArchiveTable(
    String location,
    String encoding,
    String separator,
    boolean quoting,
    int headerLines,
    List<Field> fields) {

  /** A column; {@code index} is -1 for one that has only its default. */
  record Field(String name, int index, String defaultValue) {}

  /**
   * The table of occurrences. If it is an extension, as in sampling events, the core follows it,
   * and the first column of both is the core's identifier.
   */
  static List<ArchiveTable> describedBy(InputStream meta, String name) throws IOException {
    try {
      var factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      var builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      Element archive = builder.parse(meta).getDocumentElement();
      Element core = first(archive, "core");
      if (holdsOccurrences(core)) {
        return List.of(of(core, null));
      }
      NodeList extensions = archive.getElementsByTagNameNS("*", "extension");
      for (int i = 0; i < extensions.getLength(); i++) {
        if (extensions.item(i) instanceof Element extension && holdsOccurrences(extension)) {
          return List.of(of(extension, first(extension, "coreid")), of(core, first(core, "id")));
        }
      }
      throw new InputFault(
          name,
          "meta.xml",
          "The archive holds no occurrences.",
          "Download its records as occurrences, or name one of its tables as the file's sheet.");
    } catch (SAXException | ParserConfigurationException | NumberFormatException e) {
      throw new IOException("meta.xml: " + e.getMessage(), e);
    }
  }

  private static boolean holdsOccurrences(Element table) {
    return attribute(table, "rowType", "Occurrence").endsWith("Occurrence");
  }

  private static ArchiveTable of(Element table, @Nullable Element link) throws SAXException {
    if (table.getElementsByTagNameNS("*", "location").getLength() > 1) {
      throw new SAXException("a table is spread over several files");
    }
    List<Field> fields = fieldsOf(table);
    if (link != null) {
      fields.add(0, new Field("coreid", indexOf(link), ""));
    }
    String separator = attribute(table, "fieldsTerminatedBy", ",").replace("\\t", "\t");
    return new ArchiveTable(
        first(table, "location").getTextContent().strip(),
        attribute(table, "encoding", "UTF-8"),
        separator.isEmpty() ? "\t" : separator,
        !attribute(table, "fieldsEnclosedBy", "\"").isEmpty(),
        Integer.parseInt(attribute(table, "ignoreHeaderLines", "0")),
        fields);
  }

  /** Its rows, under a header of its terms. */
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

  private static List<Field> fieldsOf(Element table) {
    List<Field> fields = new ArrayList<>();
    NodeList nodes = table.getElementsByTagNameNS("*", "field");
    for (int i = 0; i < nodes.getLength(); i++) {
      var field = (Element) nodes.item(i);
      fields.add(
          new Field(
              lastWord(field.getAttribute("term")), indexOf(field), field.getAttribute("default")));
    }
    if (table.getElementsByTagNameNS("*", "id").item(0) instanceof Element id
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
