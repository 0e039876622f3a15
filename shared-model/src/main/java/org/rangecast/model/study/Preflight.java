package org.rangecast.model.study;

/**
 * A service's quick checks of a study and its files, beyond what the schema can say. The command
 * line runs them before it starts the broker. Implementations are found by {@link
 * java.util.ServiceLoader}; the service's stage must find the same faults by itself.
 */
public interface Preflight {
  /**
   * Returns within a second or two, whatever the size of the files.
   *
   * @throws org.rangecast.model.fault.InputFault at the first fault
   */
  void check(Study study, LocalFiles files);
}
