package org.rangecast.ingest.records;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.event.Species;
import org.rangecast.model.event.StageName;

/**
 * Names each species' folder: its name with each run of other characters than letters and digits
 * turned into {@code _}, and a number after it where that is taken, ignoring case.
 */
public final class SpeciesFolders {
  /** Even at four bytes each, this many characters fit the 255 bytes of a file's name. */
  private static final int LONGEST = 60;

  private static final String WINDOWS_DEVICES = "con|prn|aux|nul|com\\d|lpt\\d";

  private SpeciesFolders() {}

  /** The species with these names, sorted by name. The empty name is {@link Species#UNNAMED}. */
  public static List<Species> of(Collection<String> names) {
    Set<String> taken = new HashSet<>(Set.of(Species.UNNAMED.folder()));
    for (StageName stage : StageName.values()) {
      taken.add(stage.label());
    }
    List<String> sorted = names.stream().distinct().sorted().toList();
    Map<String, Species> species = new TreeMap<>();
    for (String name : sorted) {
      if (name.isEmpty()) {
        species.put(name, Species.UNNAMED);
      } else if (claim(plain(name), taken)) {
        species.put(name, new Species(name, plain(name)));
      }
    }
    for (String name : sorted) {
      for (int n = 2; !species.containsKey(name); n++) {
        if (claim(plain(name) + "_" + n, taken)) {
          species.put(name, new Species(name, plain(name) + "_" + n));
        }
      }
    }
    return List.copyOf(species.values());
  }

  private static boolean claim(String folder, Set<String> taken) {
    String key =
        Normalizer.normalize(folder, Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    return !key.matches(WINDOWS_DEVICES) && taken.add(key);
  }

  private static String plain(String name) {
    String folder = name.replaceAll("[^\\p{L}\\p{Nd}]+", "_");
    return folder.codePointCount(0, folder.length()) <= LONGEST
        ? folder
        : folder.substring(0, folder.offsetByCodePoints(0, LONGEST - 9))
            + "_"
            + Sha256.of(name).substring(0, 8);
  }
}
