package org.rangecast.ingest.layers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.layers.Scenario;
import org.rangecast.model.layers.Time;
import org.rangecast.model.study.InputFile;

/**
 * Tells which scenario a file belongs to. The study's own keys come first, then the pattern's
 * placeholders, then what the path says in the way of WorldClim, CHELSA and most users.
 */
final class ScenarioNames {
  static final List<String> PERIOD = List.of("period", "year");
  static final List<String> PATHWAY = List.of("ssp", "rcp", "pathway");
  static final List<String> CLIMATE_MODEL = List.of("gcm", "model");

  private static final String YEARS = "\\d{4}-\\d{4}";
  private static final String EPOCH = "lgm|lig|mh|mid[-_ ]?holocene|holocene";
  private static final Pattern PERIOD_IN_PATH = word(YEARS + "|" + EPOCH);
  private static final Pattern PATHWAY_IN_PATH = word("ssp\\d{3}|rcp\\d\\.?\\d");
  private static final Pattern PAST_IN_PATH = word("past|pala?eo\\w*|pmip\\d?|trace21k");
  private static final Pattern FUTURE_IN_PATH = word("futures?|cmip\\d");
  private static final Pattern PAST_PERIOD =
      Pattern.compile(
          "(?i)"
              + EPOCH
              + "|mid|past|.*(glacial|ocene|dryas|\\d[ _-]?(ka|kya|ma|bp|bce?)).*|1\\d{3}(\\D+1\\d{3})?");
  private static final Pattern FUTURE_PERIOD =
      Pattern.compile("(?i)future.*|(.*\\D)?2(0[3-9]|[1-5]\\d)\\d(\\D.*)?");
  private static final List<Pattern> CLIMATE_MODEL_IN_NAME =
      Stream.of(
              "wc2\\.\\d_[^_]+_[a-z]+_(.+)_ssp\\d{3}_" + YEARS + ".*",
              "CHELSA_.+_" + YEARS + "_(.+)_ssp\\d{3}_.*",
              "CHELSA_([^_]+)_ssp\\d{3}_.*",
              "CHELSA_bio_mon_([^_]+)_rcp.*",
              "CHELSA_(?:PMIP|LGM)_([^_]+)(?:_bio_?\\d+)?\\.\\w+")
          .map(regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE))
          .toList();

  /** WorldClim 1.4: {@code cclgmbi1.tif}, or {@code cc85bi701.tif} for RCP 8.5 in 2070. */
  private static final Pattern WORLDCLIM_1 =
      Pattern.compile("([a-z]{2})(?:(lgm|mid)bi|(26|45|60|85)bi([57]0))\\d+\\.\\w+");

  private ScenarioNames() {}

  /**
   * A file's scenario.
   *
   * @param guessed whether nothing told past from future, so that it was taken for a future
   */
  record Found(Scenario scenario, boolean guessed) {}

  /** The scenario of a file that {@code written}, a path or pattern of the entry, stands for. */
  static Found of(LayerSettings.Entry entry, String written, InputFile file) {
    String path = file.name();
    Matcher old = WORLDCLIM_1.matcher(file.baseName());
    boolean isOld = old.matches();
    String period =
        given(entry.period(), file, PERIOD)
            .or(() -> isOld ? Optional.of(oldPeriod(old)) : last(PERIOD_IN_PATH, path))
            .orElse(file.baseName().startsWith("CHELSA_PMIP_") ? "LGM" : null);
    String pathway =
        given(entry.ssp(), file, PATHWAY)
            .or(() -> isOld ? Optional.ofNullable(old.group(3)) : last(PATHWAY_IN_PATH, path))
            .map(ScenarioNames::withPrefix)
            .orElse(null);
    String model =
        given(entry.gcm(), file, CLIMATE_MODEL)
            .or(() -> isOld ? Optional.of(old.group(1)) : climateModelIn(file.baseName()))
            .orElse(null);
    if (period == null && pathway == null && model == null) {
      period = ownName(written);
    }
    Optional<Time> time =
        entry.time() != null ? Optional.of(entry.time()) : timeOf(period, pathway, path);
    return new Found(Scenario.of(time.orElse(Time.FUTURE), period, pathway, model), time.isEmpty());
  }

  private static Optional<Time> timeOf(
      @Nullable String period, @Nullable String pathway, String path) {
    if (period != null && PAST_PERIOD.matcher(period).matches()) {
      return Optional.of(Time.PAST);
    } else if (pathway != null || (period != null && FUTURE_PERIOD.matcher(period).matches())) {
      return Optional.of(Time.FUTURE);
    }
    return last(PAST_IN_PATH, path)
        .map(word -> Time.PAST)
        .or(() -> last(FUTURE_IN_PATH, path).map(word -> Time.FUTURE));
  }

  private static Optional<String> given(
      @Nullable String key, InputFile file, List<String> placeholders) {
    return Optional.ofNullable(key)
        .or(
            () ->
                placeholders.stream()
                    .filter(file.placeholders()::containsKey)
                    .findFirst()
                    .map(file.placeholders()::get));
  }

  /** The last file or folder name in a path that has no wildcard, without a raster's extension. */
  private static @Nullable String ownName(String written) {
    return Stream.of(written.split("[/\\\\]", -1))
        .filter(part -> !part.matches("\\.*|.*[*?{].*"))
        .reduce((earlier, later) -> later)
        .map(part -> part.replaceFirst("(?i)\\.(tiff?|asc)$", ""))
        .orElse(null);
  }

  /** A pattern such as {@code ssp{ssp}} leaves the number alone. */
  private static String withPrefix(String pathway) {
    return pathway.matches("\\d{3}")
        ? "ssp" + pathway
        : pathway.matches("\\d\\.?\\d") ? "rcp" + pathway : pathway;
  }

  private static String oldPeriod(Matcher name) {
    return name.group(2) == null
        ? "20" + name.group(4)
        : name.group(2).toLowerCase(Locale.ROOT).equals("lgm") ? "LGM" : "MH";
  }

  private static Optional<String> climateModelIn(String name) {
    return CLIMATE_MODEL_IN_NAME.stream()
        .map(pattern -> pattern.matcher(name))
        .filter(Matcher::matches)
        .findFirst()
        .map(match -> match.group(1));
  }

  /** The match nearest the path's end, so that a file's name counts before its folders'. */
  private static Optional<String> last(Pattern pattern, String path) {
    return pattern
        .matcher(path)
        .results()
        .reduce((earlier, later) -> later)
        .map(match -> match.group());
  }

  private static Pattern word(String regex) {
    return Pattern.compile("(?i)(?<![a-z0-9])(?:" + regex + ")(?![a-z0-9])");
  }
}
