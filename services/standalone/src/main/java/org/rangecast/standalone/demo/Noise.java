package org.rangecast.standalone.demo;

import java.util.SplittableRandom;
import org.rangecast.model.random.Seeds;

/** A smooth random surface with detail at several scales, between about -1 and 1. */
final class Noise {
  private static final int SIDE = 64;

  private final double[] lattice;
  private final int octaves;

  Noise(String name, int octaves) {
    SplittableRandom random = Seeds.stream(DemoStudy.SEED, name);
    this.lattice = random.doubles(SIDE * SIDE, -1, 1).toArray();
    this.octaves = octaves;
  }

  /** The height at a point. The largest features are about one unit across. */
  double at(double x, double y) {
    double sum = 0;
    double weight = 0.6;
    for (int octave = 0; octave < octaves; octave++) {
      sum += weight * smooth(x, y);
      // Turning each finer layer hides the lattice's directions.
      double turned = 1.6 * x + 1.2 * y + 7.3;
      y = 1.6 * y - 1.2 * x + 3.1;
      x = turned;
      weight *= 0.55;
    }
    return sum;
  }

  private double smooth(double x, double y) {
    int column = (int) Math.floor(x);
    int row = (int) Math.floor(y);
    double across = ease(x - column);
    double down = ease(y - row);
    double upper = corner(column, row) * (1 - across) + corner(column + 1, row) * across;
    double lower = corner(column, row + 1) * (1 - across) + corner(column + 1, row + 1) * across;
    return upper * (1 - down) + lower * down;
  }

  private double corner(int column, int row) {
    return lattice[Math.floorMod(row, SIDE) * SIDE + Math.floorMod(column, SIDE)];
  }

  private static double ease(double t) {
    return t * t * (3 - 2 * t);
  }
}
