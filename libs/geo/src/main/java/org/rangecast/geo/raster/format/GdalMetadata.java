package org.rangecast.geo.raster.format;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What GDAL keeps as XML, in a GeoTIFF's own tag and in an {@code .aux.xml} file, which wins. */
final class GdalMetadata {
  private static final String NAME = "description";
  private static final String NO_DATA = "nodatavalue";
  private static final String SCALE = "scale";
  private static final String OFFSET = "offset";

  private final ByteSource source;
  private final Map<Integer, Map<String, String>> bands = new HashMap<>();
  private final Map<String, String> dataset = new HashMap<>();

  GdalMetadata(ByteSource source, Optional<String> tag) {
    this.source = source;
    tag.filter(xml -> !xml.isBlank()).ifPresent(xml -> parse(xml, "its metadata"));
    Sidecars.text(source, ".aux.xml").ifPresent(xml -> parse(xml, "its .aux.xml file"));
  }

  List<Band> bands(int count, double noData) {
    return IntStream.range(0, count)
        .mapToObj(band -> bands.getOrDefault(band, Map.of()))
        .map(
            items ->
                new Band(
                    items.getOrDefault(NAME, "").strip(),
                    items.containsKey(NO_DATA) ? Numbers.parse(items.get(NO_DATA)) : noData,
                    factor(items, SCALE, "1"),
                    factor(items, OFFSET, "0"),
                    items))
        .toList();
  }

  Optional<String> wkt() {
    return Optional.ofNullable(dataset.get("SRS")).filter(text -> !text.isBlank());
  }

  Optional<Placement> placement() {
    return Optional.ofNullable(dataset.get("GeoTransform"))
        .map(text -> Sidecars.numbers(source, text, ".aux.xml"))
        .map(t -> new Placement(t[0], t[1], t[2], t[3], t[4], t[5]));
  }

  private double factor(Map<String, String> items, String key, String otherwise) {
    double value = Numbers.parse(items.getOrDefault(key, otherwise));
    if (!Double.isFinite(value)) {
      throw source.damaged("a band's " + key + " is not a number");
    }
    return value;
  }

  private void parse(String xml, String what) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader in =
          factory.createXMLStreamReader(new StringReader(xml.replace("\uFEFF", "").strip()));
      int band = -1;
      while (in.hasNext()) {
        if (in.next() != XMLStreamConstants.START_ELEMENT) {
          continue;
        }
        String element = in.getLocalName();
        switch (element) {
          case "Item" -> readItem(in);
          case "PAMRasterBand" -> band = Integer.parseInt(in.getAttributeValue(null, "band")) - 1;
          case "SRS", "GeoTransform" -> dataset.put(element, in.getElementText());
          case "Description", "NoDataValue", "Scale", "Offset" ->
              put(band, element.toLowerCase(Locale.ROOT), in.getElementText());
          default -> {}
        }
      }
    } catch (XMLStreamException | NumberFormatException e) {
      throw source.damaged(what + " is not valid XML");
    }
  }

  private void readItem(XMLStreamReader in) throws XMLStreamException {
    String sample = in.getAttributeValue(null, "sample");
    String role = in.getAttributeValue(null, "role");
    String key = role != null ? role : in.getAttributeValue(null, "name");
    if (sample != null && key != null) {
      // GDAL escapes an item's text once more than XML requires.
      String text =
          in.getElementText()
              .replace("&lt;", "<")
              .replace("&gt;", ">")
              .replace("&quot;", "\"")
              .replace("&apos;", "'")
              .replace("&amp;", "&");
      put(Integer.parseInt(sample), key, text);
    }
  }

  private void put(int band, String key, String text) {
    bands.computeIfAbsent(band, unused -> new HashMap<>()).put(key, text);
  }
}
