package org.rangecast.model.study;

import java.util.List;
import org.rangecast.model.artifact.ArtifactRef;

/** The files that a study may name: those on the user's disk, or those that were uploaded. */
public interface FileCatalog {
  /**
   * Names that may match a pattern or be their sidecars, spelled as the study would spell them.
   * Others may be among them.
   */
  List<String> candidates(FilePattern pattern);

  /** The content of one of the candidates for a pattern. */
  ArtifactRef content(FilePattern pattern, String name);

  /** What to do about a file that is not there. */
  String remedy();
}
