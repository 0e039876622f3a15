package org.rangecast.runtime.stage;

import java.nio.file.Path;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.study.LocalFiles;

/** What a stage or a task works with: the store, the user's files and a scratch folder. */
public interface Workspace extends Artifacts, LocalFiles {
  /** A folder for temporary files, which is removed when the event or task has been handled. */
  Path scratch();

  /** Tells the user what is being done, such as "fitting candidates". Cheap enough for a loop. */
  void progress(String activity);
}
