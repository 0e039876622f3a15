package org.rangecast.geo.raster.format;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.grid.LayerStack;
import org.rangecast.model.grid.Window;
import org.rangecast.model.sample.Predictors;
import org.rangecast.model.sample.Variable;

/** What the formats have in common once a header is read. {@code RasterFile} is its public face. */
public final class OpenRaster {
  /** The most cells that a raster may have: twice the globe at 30 seconds of arc. */
  public static final long MOST_CELLS = 2_000_000_000L;

  private static final int MOST_PIECE_BYTES = 128 << 20;

  /**
   * What a format finds in a file.
   *
   * @param levels the full image, then its overviews
   * @param mask an image that is 0 where the full one has no data
   */
  record Content(
      Placement placement,
      @Nullable Crs crs,
      List<Band> bands,
      List<Image> levels,
      @Nullable Image mask) {}

  private final ByteSource source;
  private final Content content;
  private final Grid grid;
  private final boolean crsAssumed;

  private OpenRaster(ByteSource source, Content content, @Nullable Crs fallback) {
    this.source = source;
    this.content = content;
    Crs stated = content.crs() != null ? content.crs() : fallback;
    Pieces full = content.levels().get(0).pieces();
    this.crsAssumed = stated == null;
    this.grid =
        content
            .placement()
            .grid(full.columns(), full.rows(), stated == null ? Crs.WGS84 : stated, source);
    if (grid.crs().geographic() && !fitsTheGlobe(grid)) {
      throw crsAssumed
          ? source.fault(
              "The raster states no coordinate system, and its coordinates are not degrees.",
              "Name the system under layers.crs, such as EPSG:3310, or put its .prj file beside it.")
          : source.fault(
              "The raster is said to be in degrees, but its coordinates lie off the globe.",
              "Give it its true coordinate system with gdal_translate -a_srs.");
    }
  }

  /** Recognises the format by the content, and reads the header. It takes over the source. */
  public static OpenRaster open(ByteSource source, @Nullable Crs fallback) {
    try {
      byte[] start = source.read(0, (int) Math.min(source.size(), 64));
      if (TiffDirectory.startsTiff(start)) {
        return new OpenRaster(source, GeoTiff.read(source), fallback);
      } else if (AsciiGrid.startsGrid(start)) {
        return new OpenRaster(source, AsciiGrid.read(source), fallback);
      }
      throw start.length == 0
          ? source.damaged("the file is empty")
          : source.fault(
              "The file is neither a GeoTIFF nor an ESRI ASCII grid.",
              "Unpack it if it is an archive, or convert it with gdal_translate.");
    } catch (RuntimeException e) {
      source.close();
      throw e;
    }
  }

  public List<Band> bands() {
    return content.bands();
  }

  public int levels() {
    return content.levels().size();
  }

  public boolean crsAssumed() {
    return crsAssumed;
  }

  /** Some bands of a level, of which 0 is the full image. */
  public LayerStack stack(int level, int[] bands, List<Variable> variables) {
    Pieces size = content.levels().get(level).pieces();
    var levelGrid =
        new Grid(
            grid.west(),
            grid.north(),
            grid.cellWidth() * ((double) grid.columns() / size.columns()),
            grid.cellHeight() * ((double) grid.rows() / size.rows()),
            size.columns(),
            size.rows(),
            grid.crs());
    return new LayerStack() {
      @Override
      public Grid grid() {
        return levelGrid;
      }

      @Override
      public List<Variable> variables() {
        return variables;
      }

      @Override
      public Predictors read(Window window) {
        return new Predictors(variables, values(level, bands, window));
      }
    };
  }

  public void close() {
    content.levels().forEach(Image::close);
    if (content.mask() != null) {
      content.mask().close();
    }
    source.close();
  }

  /** Refuses a size from a header before anything is allocated for it. */
  static void checkSize(long columns, long rows, ByteSource source) {
    if (columns < 1 || rows < 1) {
      throw source.damaged("its header gives it no cells");
    }
    if ((double) columns * rows > MOST_CELLS) {
      throw source.fault(
          String.format(
              Locale.ROOT,
              "Its header claims %,d × %,d cells, more than the limit of %,d.",
              columns,
              rows,
              MOST_CELLS),
          "Crop it to the region of the study or make its cells larger, with gdalwarp.");
    }
  }

  static void checkPieces(Pieces pieces, ByteSource source) {
    if ((double) pieces.width() * pieces.height() * pieces.cellBytes() > MOST_PIECE_BYTES) {
      throw source.fault(
          "One of its tiles or rows takes more than the limit of %d MB."
              .formatted(MOST_PIECE_BYTES >> 20),
          "Rewrite it with gdal_translate -of COG.");
    }
  }

  private double[][] values(int level, int[] bands, Window window) {
    Image image = content.levels().get(level);
    boolean southUp = content.placement().southUp();
    int firstRow = southUp ? image.pieces().rows() - window.row() - window.height() : window.row();
    var stored = new Window(window.column(), firstRow, window.width(), window.height());
    double[][] values = image.read(stored, bands);
    Image mask = level == 0 ? content.mask() : null;
    double[] valid = mask == null ? new double[0] : mask.read(stored, new int[] {0})[0];
    for (int j = 0; j < bands.length; j++) {
      content.bands().get(bands[j]).interpret(values[j], image.pieces().type());
      for (int i = 0; i < valid.length; i++) {
        values[j][i] = valid[i] == 0 ? Double.NaN : values[j][i];
      }
      if (southUp) {
        values[j] = upsideDown(values[j], window.width());
      }
    }
    return values;
  }

  private static double[] upsideDown(double[] values, int width) {
    double[] turned = new double[values.length];
    for (int start = 0; start < values.length; start += width) {
      System.arraycopy(values, start, turned, values.length - start - width, width);
    }
    return turned;
  }

  /** Grids whose first and last centres lie on the poles reach a little beyond them. */
  private static boolean fitsTheGlobe(Grid grid) {
    return grid.north() <= 91 + grid.cellHeight()
        && grid.south() >= -91 - grid.cellHeight()
        && grid.west() >= -361 - grid.cellWidth()
        && grid.east() <= 541 + grid.cellWidth();
  }
}
