package org.rangecast.geo.raster.cog;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rangecast.geo.raster.MapStyle;
import org.rangecast.model.table.CsvOutput;

/**
 * The style file that QGIS applies by itself when it lies beside {@code NAME.tif} as {@code
 * NAME.qml}.
 */
public final class QgisStyle {
  private static final String DOCUMENT =
      """
      <!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
      <qgis version="3.22.0" styleCategories="Symbology">
        <pipe>
      %s  </pipe>
      </qgis>
      """;
  private static final String CLASSES =
      """
          <rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">
            <colorPalette>
      %s      </colorPalette>
          </rasterrenderer>
      """;
  private static final String RAMP =
      """
          <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1" classificationMin="%1$s" classificationMax="%2$s">
            <rastershader>
              <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0" minimumValue="%1$s" maximumValue="%2$s">
      %3$s        </colorrampshader>
            </rastershader>
          </rasterrenderer>
      """;

  private QgisStyle() {}

  /** The style of a map of classes, or of one whose ramp has its own ends or runs from 0 to 1. */
  public static byte[] qml(MapSpec spec) {
    return qml(spec, 0, 1);
  }

  /** The style of the first band, whose values lie between these. The default ramp is viridis. */
  public static byte[] qml(MapSpec spec, double least, double greatest) {
    MapStyle style = spec.style();
    String renderer = style.classes().isEmpty() ? ramp(style, least, greatest) : classes(style);
    return DOCUMENT.formatted(renderer).getBytes(StandardCharsets.UTF_8);
  }

  private static String classes(MapStyle style) {
    return CLASSES.formatted(
        style.classes().stream()
            .map(each -> entry("paletteEntry", each.code(), each.colour(), each.label()))
            .collect(Collectors.joining()));
  }

  private static String ramp(MapStyle style, double least, double greatest) {
    List<String> colours = style.ramp().size() < 2 ? MapStyle.VIRIDIS : style.ramp();
    double min = Objects.requireNonNullElse(style.min(), Double.isFinite(least) ? least : 0);
    double wanted = Objects.requireNonNullElse(style.max(), greatest);
    double max = Double.isFinite(wanted) && wanted > min ? wanted : min + 1;
    String stops =
        IntStream.range(0, colours.size())
            .mapToObj(
                i -> {
                  double value = min + (max - min) * i / (colours.size() - 1);
                  double rounded = new BigDecimal(value, new MathContext(3)).doubleValue();
                  return entry("item", value, colours.get(i), CsvOutput.number(rounded));
                })
            .collect(Collectors.joining());
    return RAMP.formatted(CsvOutput.number(min), CsvOutput.number(max), stops);
  }

  private static String entry(String element, double value, String colour, String label) {
    return "          <%s value=\"%s\" color=\"%s\" alpha=\"255\" label=\"%s\"/>\n"
        .formatted(
            element,
            CsvOutput.number(value),
            colour,
            XmlEscapers.xmlAttributeEscaper().escape(label));
  }
}
