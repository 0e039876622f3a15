package org.rangecast.geo.raster.cog;

import com.google.common.xml.XmlEscapers;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rangecast.geo.crs.CoordinateSystems;
import org.rangecast.geo.raster.BandStatistics;
import org.rangecast.geo.raster.CellType;
import org.rangecast.geo.raster.MapClass;
import org.rangecast.geo.raster.MapMetadata;
import org.rangecast.geo.raster.format.GeoKeys;
import org.rangecast.geo.raster.format.TiffTag;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;

/** The tags that describe a map: its cells, its place on earth, its names and its colours. */
final class MapTags {
  private static final int DEFLATE = 8;
  private static final int GREY = 1;
  private static final int PALETTE = 3;

  private MapTags() {}

  /** One level's tags, without those that place its tiles. */
  static TagTable of(MapSpec spec, int level, List<BandStatistics> statistics) {
    CellType type = spec.type();
    int bands = spec.bands().size();
    boolean palette = bands == 1 && type.bytes() <= 2 && !spec.style().classes().isEmpty();
    var tags = new TagTable();
    tags.integer(TiffTag.WIDTH, spec.levels().columns(level));
    tags.integer(TiffTag.HEIGHT, spec.levels().rows(level));
    tags.shorts(TiffTag.TILE_WIDTH, Grid.TILE);
    tags.shorts(TiffTag.TILE_HEIGHT, Grid.TILE);
    tags.shorts(TiffTag.COMPRESSION, DEFLATE);
    tags.shorts(TiffTag.PREDICTOR, TileCompression.predictorFor(type));
    tags.shorts(TiffTag.PHOTOMETRIC, palette ? PALETTE : GREY);
    tags.shorts(TiffTag.PLANAR_CONFIGURATION, 1);
    tags.shorts(TiffTag.SAMPLES_PER_PIXEL, bands);
    tags.shorts(TiffTag.BITS_PER_SAMPLE, repeat(type.bytes() * Byte.SIZE, bands));
    tags.shorts(TiffTag.SAMPLE_FORMAT, repeat(sampleFormat(type), bands));
    tags.text(TiffTag.GDAL_NO_DATA, type.whole() ? Long.toString((long) type.noData()) : "nan");
    if (bands > 1) {
      tags.shorts(TiffTag.EXTRA_SAMPLES, repeat(0, bands - 1));
    }
    if (palette) {
      tags.shorts(TiffTag.COLOUR_MAP, colourMap(type, spec.style().classes()));
    }
    if (level > 0) {
      tags.integer(TiffTag.SUBFILE_TYPE, 1);
    } else {
      Grid grid = spec.grid();
      tags.doubles(TiffTag.PIXEL_SCALE, grid.cellWidth(), grid.cellHeight(), 0);
      tags.doubles(TiffTag.TIE_POINTS, 0, 0, 0, grid.west(), grid.north(), 0);
      addCrs(tags, grid.crs());
      tags.text(TiffTag.GDAL_METADATA, metadata(spec, statistics));
    }
    return tags;
  }

  private static int sampleFormat(CellType type) {
    return switch (type) {
      case BYTE, UINT16 -> 1;
      case INT32 -> 2;
      case FLOAT32, FLOAT64 -> 3;
    };
  }

  /** Every code's red, then green, then blue, in 16 bits. */
  private static int[] colourMap(CellType type, List<MapClass> classes) {
    int codes = 1 << (type.bytes() * Byte.SIZE);
    int[] map = new int[3 * codes];
    for (MapClass each : classes) {
      for (int channel = 0; channel < 3 && type.holds(each.code()); channel++) {
        map[channel * codes + each.code()] = (each.rgb() >> (16 - 8 * channel) & 0xff) * 0x101;
      }
    }
    return map;
  }

  /** A system without a code goes in as well-known text, in the way that ArcGIS and GDAL share. */
  private static void addCrs(TagTable tags, Crs crs) {
    int code = CoordinateSystems.epsgCode(crs).orElse(GeoKeys.USER_DEFINED);
    int model = crs.geographic() ? GeoKeys.GEOGRAPHIC : GeoKeys.PROJECTED;
    int[] system = {
      crs.geographic() ? GeoKeys.GEOGRAPHIC_SYSTEM : GeoKeys.PROJECTED_SYSTEM, 0, 1, code
    };
    if (code >= GeoKeys.USER_DEFINED) {
      String citation = GeoKeys.WKT_CITATION + CoordinateSystems.wkt(crs) + "|";
      tags.text(TiffTag.GEO_TEXT, citation);
      int length = citation.getBytes(StandardCharsets.UTF_8).length;
      model = GeoKeys.USER_DEFINED;
      system = new int[] {GeoKeys.PROJECTED_CITATION, TiffTag.GEO_TEXT.code(), length, 0};
    }
    int[][] keys = {
      {1, 1, 0, 3}, // the versions, and the number of keys
      {GeoKeys.MODEL_TYPE, 0, 1, model},
      {GeoKeys.RASTER_TYPE, 0, 1, GeoKeys.PIXEL_IS_AREA},
      system
    };
    tags.shorts(TiffTag.GEO_KEYS, Arrays.stream(keys).flatMapToInt(Arrays::stream).toArray());
  }

  private static String metadata(MapSpec spec, List<BandStatistics> statistics) {
    var xml = new StringBuilder("<GDALMetadata>\n");
    for (int band = 0; band < spec.bands().size(); band++) {
      xml.append(item("DESCRIPTION", band, " role=\"description\"", spec.bands().get(band)));
      Map<String, String> items = new LinkedHashMap<>(MapMetadata.items(spec.style()));
      items.putAll(MapMetadata.items(statistics.get(band), spec.grid().cells()));
      for (Map.Entry<String, String> entry : items.entrySet()) {
        xml.append(item(entry.getKey(), band, "", entry.getValue()));
      }
    }
    return xml.append("</GDALMetadata>").toString();
  }

  /** GDAL unescapes an item's text twice. */
  private static String item(String name, int band, String role, String text) {
    var escaper = XmlEscapers.xmlContentEscaper();
    return "  <Item name=\""
        + name
        + "\" sample=\""
        + band
        + "\""
        + role
        + ">"
        + escaper.escape(escaper.escape(text))
        + "</Item>\n";
  }

  private static int[] repeat(int value, int count) {
    int[] values = new int[count];
    Arrays.fill(values, value);
    return values;
  }
}
