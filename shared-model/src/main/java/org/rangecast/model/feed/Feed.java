package org.rangecast.model.feed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.study.Study;

/** An entry of a study's {@code occurrences} that names a provider. */
public record Feed(Provider provider, Query query) {
  /**
   * What the provider is asked.
   *
   * @param taxonKey the provider's own key of the taxon, where the name does not settle it
   * @param download the key of a GBIF download, in place of a search
   * @param every the time between polls; without it, the provider is asked once
   * @param reconcile the time between polls that ask for everything
   */
  public record Query(
      @Nullable String species,
      @Nullable String taxonKey,
      @Nullable String country,
      @Nullable String download,
      @Nullable Span every,
      @Nullable Span reconcile) {}

  /** The study's feeds, each once. */
  public static List<Feed> of(Study study) {
    var feeds = new LinkedHashMap<String, Feed>();
    for (int i = 0; i < study.document().path("occurrences").size(); i++) {
      for (Provider provider : Provider.values()) {
        String pointer = "/occurrences/" + i + "/" + provider.key();
        if (study.has(pointer)) {
          var feed = new Feed(provider, study.section(pointer, Query.class));
          feed.check(study, pointer);
          feeds.putIfAbsent(feed.name(), feed);
        }
      }
    }
    return List.copyOf(feeds.values());
  }

  private void check(Study study, String pointer) {
    if (query.download() != null
        && Stream.of(query.species(), query.taxonKey(), query.country(), query.every())
            .anyMatch(Objects::nonNull)) {
      throw study.fault(
          pointer,
          "A download is a fixed set of records.",
          "Give 'download' alone, or leave it out to search.");
    }
    if (query.every() != null && query.every().duration().toSeconds() < 1) {
      throw study.fault(
          pointer + "/every",
          "A provider cannot be asked this often.",
          "Give a time such as 1h or 1d.");
    }
  }

  /** Says what is asked for, and so differs exactly when the records would. */
  public String name() {
    return provider.title()
        + (query.download() != null ? " download " + query.download() : " " + species())
        + (query.taxonKey() == null ? "" : " (taxon " + query.taxonKey() + ")")
        + (query.country() == null ? "" : " in " + query.country());
  }

  /** The species that is asked for; empty for a download. */
  public String species() {
    return Objects.toString(query.species(), "").strip();
  }
}
