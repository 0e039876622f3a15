package org.rangecast.geo.raster.format;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An ESRI ASCII grid: a header of keys and numbers, then the cells from the north-west, in lines of
 * any length. A number with a fraction is rounded to 32 bits, as GDAL does.
 */
final class AsciiGrid implements Pieces.Decoder {
  private static final Set<String> KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");
  private static final Set<String> MISSING =
      Set.of(
          "nan", "-nan", "na", "null", "inf", "-inf", "*", "-1.#inf", "1.#inf", "-1.#ind",
          "1.#qnan");
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final ByteSource source;
  private final Map<String, Double> header = new HashMap<>();
  private final Pieces pieces;

  /** Where each row reached so far starts in the file. */
  private final List<Long> rowStarts = new ArrayList<>();

  private final byte[] buffer = new byte[1 << 16];
  private long bufferStart;
  private int filled;
  private int next;
  private final char[] word = new char[80];
  private int wordLength;

  private AsciiGrid(ByteSource source) {
    this.source = source;
    long cellsStart = 0;
    while (nextWord() && KEYS.contains(word())) {
      String key = word();
      if (!nextWord() || !(Numbers.isNumber(word()) || MISSING.contains(word()))) {
        throw source.damaged("its header has no number for " + key);
      }
      header.put(key, Numbers.parse(word()));
      cellsStart = bufferStart + next;
    }
    rowStarts.add(cellsStart);
    long columns = (long) required("ncols");
    long rows = (long) required("nrows");
    OpenRaster.checkSize(columns, rows, source);
    source.require(cellsStart, 2 * columns * rows);
    this.pieces =
        new Pieces((int) columns, (int) rows, 1, SampleType.FLOAT64, (int) columns, 1, false);
    OpenRaster.checkPieces(pieces, source);
  }

  static boolean startsGrid(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1).replace(BYTE_ORDER_MARK, "");
    return KEYS.stream().anyMatch(text.strip().toLowerCase(Locale.ROOT)::startsWith);
  }

  static OpenRaster.Content read(ByteSource source) {
    var grid = new AsciiGrid(source);
    var metadata = new GdalMetadata(source, Optional.empty());
    double noData = narrow(grid.header.getOrDefault("nodata_value", -9999.0));
    return new OpenRaster.Content(
        grid.placement(),
        Sidecars.projection(source).orElse(null),
        metadata.bands(1, noData),
        List.of(new Image(grid, Double.NaN)),
        null);
  }

  @Override
  public Pieces pieces() {
    return pieces;
  }

  @Override
  public boolean decode(int plane, int column, int row, byte[] into) {
    int first = Math.min(row, rowStarts.size() - 1);
    seek(rowStarts.get(first));
    for (int current = first; current <= row; current++) {
      for (int cell = 0; cell < pieces.columns(); cell++) {
        if (!nextWord()) {
          throw source.damaged(
              "it is cut off in row %d of %d".formatted(current + 1, pieces.rows()));
        }
        if (current == row) {
          SampleType.DOUBLES.set(into, cell * Double.BYTES, value(row, cell));
        }
      }
      if (current == rowStarts.size() - 1) {
        rowStarts.add(bufferStart + next);
      }
    }
    if (row == pieces.rows() - 1 && nextWord()) {
      throw source.damaged("it has more cells than ncols and nrows announce");
    }
    return true;
  }

  private Placement placement() {
    double width = header.containsKey("dx") ? required("dx") : required("cellsize");
    double height = header.containsKey("dy") ? required("dy") : width;
    double west =
        header.containsKey("xllcenter") ? required("xllcenter") - width / 2 : required("xllcorner");
    double south =
        header.containsKey("yllcenter")
            ? required("yllcenter") - height / 2
            : required("yllcorner");
    return new Placement(west, width, 0, south + pieces.rows() * height, 0, -height);
  }

  private double required(String key) {
    Double value = header.get(key);
    if (value == null) {
      throw source.damaged("its header lacks " + key);
    }
    return value;
  }

  private double value(int row, int column) {
    try {
      return narrow(NumberInput.parseDouble(word, 0, wordLength, true));
    } catch (NumberFormatException e) {
      if (MISSING.contains(word())) {
        return Double.NaN;
      }
      throw source.damaged(
          "row %d, column %d holds \"%s\", which is not a number"
              .formatted(row + 1, column + 1, word()));
    }
  }

  private static double narrow(double value) {
    boolean integer = value == (int) value;
    return integer ? value : (float) value;
  }

  private String word() {
    return new String(word, 0, wordLength).replace(BYTE_ORDER_MARK, "").toLowerCase(Locale.ROOT);
  }

  /** Reads the next word, with a decimal comma made a point; false at the end of the file. */
  private boolean nextWord() {
    wordLength = 0;
    while (next < filled || refill()) {
      char letter = (char) (buffer[next] & 0xff);
      if (letter > ' ') {
        if (wordLength == word.length) {
          throw source.damaged("it holds a word that is too long to be a number");
        }
        word[wordLength++] = letter == ',' ? '.' : letter;
      } else if (wordLength > 0) {
        break;
      }
      next++;
    }
    return wordLength > 0;
  }

  private boolean refill() {
    bufferStart += filled;
    filled = (int) Math.min(buffer.length, source.size() - bufferStart);
    next = 0;
    source.read(bufferStart, buffer, 0, filled);
    return filled > 0;
  }

  private void seek(long offset) {
    if (offset < bufferStart || offset > bufferStart + filled) {
      bufferStart = offset;
      filled = 0;
    }
    next = (int) (offset - bufferStart);
  }
}
