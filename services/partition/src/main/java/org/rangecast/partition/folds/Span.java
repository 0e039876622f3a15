package org.rangecast.partition.folds;

/** The whole numbers from one to another, both included. */
public record Span(int from, int to) {
  public Span {
    if (to < from) {
      throw new IllegalArgumentException("The numbers must run from the smaller to the larger.");
    }
  }
}
