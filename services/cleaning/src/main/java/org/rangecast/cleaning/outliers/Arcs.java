package org.rangecast.cleaning.outliers;

/**
 * The angle between two unit vectors from the chord between them, 2 asin(chord / 2), to about
 * 1e-15. A table of cubic pieces is many times quicker than {@link StrictMath#asin}, its plain
 * twin, and as repeatable.
 */
final class Arcs {
  /** The sphere on which the outlier tests measure. */
  static final double RADIUS_KM = 6378.137;

  private static final int PIECES_PER_UNIT = 4096;
  private static final double[] CUBICS = cubics();

  private Arcs() {}

  static double ofChord(double chord) {
    double half = Math.min(1, chord / 2);
    return half <= 0.5 ? 2 * asin(half) : Math.PI - 4 * asin(Math.sqrt((1 - half) / 2));
  }

  /** For a sine from 0 to 1/2. */
  private static double asin(double sine) {
    double scaled = sine * PIECES_PER_UNIT;
    int piece = (int) scaled;
    double t = scaled - piece;
    int at = 4 * piece;
    return CUBICS[at] + t * (CUBICS[at + 1] + t * (CUBICS[at + 2] + t * CUBICS[at + 3]));
  }

  /** Hermite interpolation: each piece has the value and slope of asin at both its ends. */
  private static double[] cubics() {
    double step = 1.0 / PIECES_PER_UNIT;
    double[] cubics = new double[4 * (PIECES_PER_UNIT / 2 + 1)];
    for (int at = 0; at < cubics.length; at += 4) {
      double from = at * step / 4;
      double to = from + step;
      double rise = StrictMath.asin(to) - StrictMath.asin(from);
      double firstSlope = step / Math.sqrt(1 - from * from);
      double lastSlope = step / Math.sqrt(1 - to * to);
      cubics[at] = StrictMath.asin(from);
      cubics[at + 1] = firstSlope;
      cubics[at + 2] = 3 * rise - 2 * firstSlope - lastSlope;
      cubics[at + 3] = firstSlope + lastSlope - 2 * rise;
    }
    return cubics;
  }
}
