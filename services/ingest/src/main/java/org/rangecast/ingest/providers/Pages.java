package org.rangecast.ingest.providers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.function.Consumer;
import java.util.function.Function;
import okhttp3.HttpUrl;

/** Pages through a provider's records, where each page follows from the one before. */
final class Pages {
  /**
   * Where the next page starts.
   *
   * @param offset how many records came before it
   * @param last the last of those; a missing node at first
   */
  record Cursor(long offset, JsonNode last) {}

  private static final int TRIES_AFTER_EMPTY_PAGE = 3;

  private Pages() {}

  /**
   * Passes on every item. An empty page before the promised end is asked for again.
   *
   * @param items the key of a page's items
   * @param total the key of the number of records, which is read from the first page
   */
  static void each(
      Api api,
      Harvest harvest,
      String items,
      String total,
      Function<Cursor, HttpUrl> address,
      Consumer<JsonNode> sink) {
    var cursor = new Cursor(0, MissingNode.getInstance());
    int fruitless = 0;
    do {
      JsonNode page = api.json(address.apply(cursor), items, harvest);
      if (cursor.offset() == 0) {
        harvest.expect(page.path(total).asLong());
      }
      int before = harvest.records();
      JsonNode list = page.get(items);
      list.forEach(sink);
      harvest.pageDone();
      if (harvest.records() > before) {
        fruitless = 0;
        cursor = new Cursor(cursor.offset() + list.size(), list.get(list.size() - 1));
      } else if (!harvest.complete()) {
        api.backOff(++fruitless);
      }
    } while (!harvest.complete() && fruitless < TRIES_AFTER_EMPTY_PAGE);
  }
}
