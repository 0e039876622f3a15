package org.rangecast.model.feed;

/**
 * A record in a dataset.
 *
 * @param number its place in the order of arrival, from 1, which it keeps when it is corrected
 * @param feed the feed that sent it last
 */
public record HeldRecord(int number, String feed, FedRecord record) {
  /** The feed of records that were posted, or written to the topic. */
  public static final String POSTED = "posted";
}
