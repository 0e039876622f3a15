package org.rangecast.uncertainty.extrapolation;

import java.util.List;
import java.util.function.BiConsumer;
import org.rangecast.mapping.MapFile;
import org.rangecast.mapping.Painter;

/** A way to map extrapolation. {@link ExtrapolationJob#measures} lists them. */
interface Measure {
  List<MapFile> files();

  /** A rough cost of one variable of one cell. */
  double nanosPerVariable();

  /** Prepares what all tiles share, and returns what paints one. */
  BiConsumer<Cells, Painter.Canvas> against(Reference reference);
}
