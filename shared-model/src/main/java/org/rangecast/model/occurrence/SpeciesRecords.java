package org.rangecast.model.occurrence;

import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.StoredFormat;

/**
 * What ingest hands to cleaning for one species. Both artifacts are read by {@link RecordReader}.
 *
 * @param own the species' records
 * @param wholeTable the records of all species, given only where cleaning may need them together:
 *     for fossils, grids and forced records
 * @param first whether this species comes first, and so writes the results of the whole table
 */
@StoredFormat(name = "species-records", version = 1)
public record SpeciesRecords(ArtifactRef own, @Nullable ArtifactRef wholeTable, boolean first) {}
