package org.rangecast.geo.raster.cog;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A canonical Huffman code (RFC 1951, section 3.2.2).
 *
 * @param lengths each symbol's bits; 0 for one that does not occur
 * @param codes each symbol's code with its first bit lowest, as DEFLATE writes it
 */
record HuffmanCode(int[] lengths, int[] codes) {

  /** The code for symbols with these counts, of which at least two must occur. */
  static HuffmanCode of(int[] counts, int longest) {
    int[] lengths = optimalLengths(counts);
    // Evening out the counts shortens the longest codes, at a small cost in size.
    for (int[] evened = counts; Arrays.stream(lengths).max().orElseThrow() > longest; ) {
      evened = Arrays.stream(evened).map(count -> (count + 3) / 4).toArray();
      lengths = optimalLengths(evened);
    }
    int[] codes = new int[lengths.length];
    for (int length = 1, next = 0; length <= longest; length++, next <<= 1) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          codes[symbol] = Integer.reverse(next++) >>> (Integer.SIZE - length);
        }
      }
    }
    return new HuffmanCode(lengths, codes);
  }

  /** Joins the two lightest nodes again and again; leaves and joined nodes each stay sorted. */
  private static int[] optimalLengths(int[] counts) {
    long[] leaves =
        IntStream.range(0, counts.length)
            .filter(symbol -> counts[symbol] > 0)
            .mapToLong(symbol -> (long) counts[symbol] << Integer.SIZE | symbol)
            .sorted()
            .toArray();
    long[] weights = new long[2 * leaves.length - 1];
    int[] parents = new int[weights.length];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      weights[leaf] = leaves[leaf] >> Integer.SIZE;
    }
    for (int node = leaves.length, leaf = 0, joined = node; node < weights.length; node++) {
      for (int child = 0; child < 2; child++) {
        boolean takeLeaf =
            leaf < leaves.length && (joined == node || weights[leaf] <= weights[joined]);
        int lightest = takeLeaf ? leaf++ : joined++;
        weights[node] += weights[lightest];
        parents[lightest] = node;
      }
    }
    int[] depths = new int[weights.length];
    for (int node = weights.length - 2; node >= 0; node--) {
      depths[node] = depths[parents[node]] + 1;
    }
    int[] lengths = new int[counts.length];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      lengths[(int) leaves[leaf]] = depths[leaf];
    }
    return lengths;
  }
}
