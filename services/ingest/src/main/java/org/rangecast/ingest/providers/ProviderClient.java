package org.rangecast.ingest.providers;

/** Fetches records from one provider. Register a new one in {@link ProviderClients}. */
public interface ProviderClient {
  /**
   * Adds to the harvest every record that its feed asks for; or, if it has a {@link Harvest#since},
   * at least those that have changed since then.
   *
   * @throws org.rangecast.model.fault.InputFault if the provider refuses what is asked
   * @throws org.rangecast.model.fault.PassingFault if it does not answer
   */
  void fetch(Harvest harvest);
}
