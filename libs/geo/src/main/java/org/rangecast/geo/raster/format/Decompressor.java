package org.rangecast.geo.raster.format;

import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Gives the bytes of one tile or strip after another, holding little of either at a time. */
abstract class Decompressor {
  static final String ENDS_EARLY = "the data end early";

  private final ByteSource source;
  private long position;
  private long end;

  Decompressor(ByteSource source) {
    this.source = source;
  }

  /** Starts on the chunk that is stored at this place. */
  void start(long offset, long length) {
    position = offset;
    end = offset + length;
  }

  /** Fills the start of the array with the chunk's next bytes. */
  abstract void read(byte[] into, int length) throws DataFormatException;

  /**
   * Makes what checks the compression allows once the chunk's cells have been read.
   *
   * @param padding the most bytes that may still follow, for rows beyond the image
   */
  void finish(long padding) throws DataFormatException {}

  void close() {}

  /** Fetches up to this many of the chunk's stored bytes, and tells how many there were. */
  final int fetch(byte[] into, int at, int most) {
    int length = (int) Math.min(most, end - position);
    source.read(position, into, at, length);
    position += length;
    return length;
  }

  /** No compression. */
  static final class Plain extends Decompressor {
    Plain(ByteSource source) {
      super(source);
    }

    @Override
    void read(byte[] into, int length) throws DataFormatException {
      if (fetch(into, 0, length) < length) {
        throw new DataFormatException(ENDS_EARLY);
      }
    }
  }

  /** DEFLATE in a zlib wrapper, whose checksum is verified. */
  static final class Deflate extends Decompressor {
    private final Inflater inflater = new Inflater();
    private final byte[] input = new byte[1 << 16];
    private final byte[] unwanted = new byte[1 << 14];

    Deflate(ByteSource source) {
      super(source);
    }

    @Override
    void start(long offset, long length) {
      super.start(offset, length);
      inflater.reset();
    }

    @Override
    void read(byte[] into, int length) throws DataFormatException {
      for (int done = 0; done < length; ) {
        if (inflater.finished()) {
          throw new DataFormatException(ENDS_EARLY);
        }
        done += inflate(into, done, length - done);
      }
    }

    @Override
    void finish(long padding) throws DataFormatException {
      for (long left = padding; !inflater.finished(); ) {
        left -= inflate(unwanted, 0, unwanted.length);
        if (left < 0) {
          throw new DataFormatException("there are more data than cells");
        }
      }
    }

    @Override
    void close() {
      inflater.end();
    }

    private int inflate(byte[] into, int at, int most) throws DataFormatException {
      int count = inflater.inflate(into, at, most);
      if (count == 0 && !inflater.finished()) {
        int fetched = inflater.needsInput() ? fetch(input, 0, input.length) : 0;
        if (fetched == 0) {
          throw new DataFormatException(ENDS_EARLY);
        }
        inflater.setInput(input, 0, fetched);
      }
      return count;
    }
  }
}
