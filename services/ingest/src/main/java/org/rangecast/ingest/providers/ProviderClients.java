package org.rangecast.ingest.providers;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import okhttp3.HttpUrl;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.feed.Provider;

/** The client of each provider. All feeds of a provider share one, and so its limit on requests. */
public final class ProviderClients {
  private final Map<Provider, String> addresses;
  private final Patience patience;
  private final Map<Provider, ProviderClient> clients = new ConcurrentHashMap<>();

  /** A provider without an address, or with {@code off}, is never called. */
  public ProviderClients(Map<Provider, String> addresses, Patience patience) {
    this.addresses = addresses;
    this.patience = patience;
  }

  public ProviderClient of(Provider provider) {
    return clients.computeIfAbsent(provider, this::make);
  }

  private ProviderClient make(Provider provider) {
    HttpUrl base = HttpUrl.parse(addresses.getOrDefault(provider, "off"));
    if (base == null) {
      throw new InputFault(
          provider.title() + " is switched off here.",
          "Use a file of records, or have the operator set RANGECAST_FEEDS_"
              + provider.name()
              + "_URL.");
    }
    return switch (provider) {
      case GBIF -> new Gbif(new Api(provider, base, patience, Duration.ZERO));
      case INATURALIST -> new Inaturalist(new Api(provider, base, patience, Inaturalist.SPACING));
      case OBIS -> new Obis(new Api(provider, base, patience, Duration.ZERO));
      case IDIGBIO -> new Idigbio(new Api(provider, base, patience, Duration.ZERO));
    };
  }
}
