package org.rangecast.gateway.provenance;

/** Keeps users' text from being read as markup. */
final class Markdown {
  private Markdown() {}

  static String text(String plain) {
    return plain
        .replaceAll("\\s+", " ")
        .replaceAll("[\\\\`*\\[\\]<>|&]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])", "\\\\$0");
  }
}
