package org.rangecast.ingest.records;

import java.util.function.Supplier;
import org.rangecast.model.table.TableRows;

/**
 * Rows of records from anywhere, such as a file or a feed.
 *
 * @param name what messages call it
 * @param rows opens the rows from their start; it is called more than once
 */
public record RecordSource(String name, OccurrenceSettings settings, Supplier<TableRows> rows) {}
