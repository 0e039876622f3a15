package org.rangecast.model.study;

import java.nio.file.Path;

/** Gives the user's files as paths that readers can open. */
@FunctionalInterface
public interface LocalFiles {
  /** A file to read that has the input's extension, with its sidecars beside it. */
  Path path(InputFile file);
}
