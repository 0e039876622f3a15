package org.rangecast.geo.raster.format;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.referencing.wkt.Formattable;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/** Decodes any TIFF image through GeoTools' ImageIO reader, a tile or a strip at a time. */
final class ImageIoDecoder implements Pieces.Decoder {
  /** None, the CCITT fax schemes, LZW, DEFLATE under both its codes, PackBits and ZSTD. */
  private static final Set<Integer> COMPRESSIONS = Set.of(1, 2, 3, 4, 5, 8, 32946, 32773, 50000);

  private final ByteSource source;
  private final TiffLayout layout;
  private final int image;
  private @Nullable ImageReader reader;

  ImageIoDecoder(ByteSource source, TiffLayout layout, int image) {
    if (!COMPRESSIONS.contains(layout.compression())
        || layout.chunks().type() == SampleType.INT64) {
      throw source.fault(
          "Its compression (TIFF code %d) cannot be read; LZW, DEFLATE, ZSTD and PackBits can."
              .formatted(layout.compression()),
          "Rewrite it with gdal_translate -co COMPRESS=DEFLATE.");
    }
    this.source = source;
    this.layout = layout;
    this.image = image;
  }

  /** The coordinate system that a GeoTIFF's keys describe, as well-known text. */
  static String wktOf(ByteSource source) {
    ImageReader reader = open(source);
    try {
      var system =
          new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
              .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0)));
      return ((Formattable) system).toWKT(Formattable.SINGLE_LINE, false);
    } catch (Exception e) {
      throw source.fault(
          "Its coordinate system has no EPSG code, and its parameters are not understood.",
          "Give it an EPSG code with gdal_translate -a_srs, or reproject it with gdalwarp.");
    } finally {
      close(reader);
    }
  }

  @Override
  public Pieces pieces() {
    return layout.chunks();
  }

  @Override
  public boolean decode(int plane, int column, int row, byte[] into) {
    Pieces pieces = pieces();
    if (layout.lengths()[(int) pieces.number(plane, column, row)] == 0) {
      return false;
    }
    var region =
        new Rectangle(
                column * pieces.width(), row * pieces.height(), pieces.width(), pieces.height())
            .intersection(new Rectangle(pieces.columns(), pieces.rows()));
    Raster cells = read(region);
    SampleType type = pieces.type();
    int samples = pieces.separate() ? 1 : pieces.bands();
    for (int y = 0; y < region.height; y++) {
      int at = y * pieces.width() * pieces.cellBytes();
      for (int x = 0; x < region.width; x++) {
        for (int band = plane; band < plane + samples; band++, at += type.bytes()) {
          switch (type) {
            case FLOAT64 -> SampleType.DOUBLES.set(into, at, cells.getSampleDouble(x, y, band));
            case FLOAT32 -> SampleType.FLOATS.set(into, at, cells.getSampleFloat(x, y, band));
            case INT32, UINT32 -> SampleType.INTS.set(into, at, cells.getSample(x, y, band));
            case INT16, UINT16 ->
                SampleType.SHORTS.set(into, at, (short) cells.getSample(x, y, band));
            default -> into[at] = (byte) cells.getSample(x, y, band);
          }
        }
      }
    }
    return true;
  }

  @Override
  public void close() {
    if (reader != null) {
      close(reader);
    }
  }

  private Raster read(Rectangle region) {
    if (reader == null) {
      reader = open(source);
    }
    try {
      ImageReadParam part = reader.getDefaultReadParam();
      part.setSourceRegion(region);
      return reader.read(image, part).getRaster();
    } catch (IOException | RuntimeException e) {
      throw source.fault(
          "The cells from row %d on cannot be decoded (%s)."
              .formatted(region.y + 1, e.getMessage()),
          "Download it again, or rewrite it with gdal_translate -co COMPRESS=DEFLATE.");
    }
  }

  private static ImageReader open(ByteSource source) {
    try {
      ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
      reader.setInput(new FileImageInputStream(source.file().toFile()));
      return reader;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void close(ImageReader reader) {
    try {
      ((ImageInputStream) reader.getInput()).close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
