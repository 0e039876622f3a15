package org.rangecast.model.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangecast.model.fault.InputFault;

/**
 * A path in a study, which may hold {@code *}, {@code ?} and placeholders such as {@code {gcm}}.
 * None of them crosses a folder. Where underscores leave a choice, they go to {@code {gcm}}.
 *
 * @param path with forward slashes and no closing one
 */
public record FilePattern(String path) {
  private static final Pattern WILDCARD = Pattern.compile("\\*+|\\?|\\{([a-z_]+)\\}");
  private static final int LONGEST = 1024;
  private static final int MOST_STEPS = 1_000_000;

  public static FilePattern of(String written) {
    if (written.length() > LONGEST || written.indexOf('\0') >= 0) {
      throw new InputFault(
          "A path has at most 1024 characters, none of them null.", "Correct the path.");
    }
    return new FilePattern(written.replace('\\', '/').replaceFirst("(?<=.)/+$", ""));
  }

  /** The folders before the first wildcard, with their closing slash; or nothing. */
  public String folder() {
    Matcher wildcard = WILDCARD.matcher(path);
    return path.substring(
        0, path.lastIndexOf('/', wildcard.find() ? wildcard.start() : path.length()) + 1);
  }

  public boolean hasWildcards() {
    return WILDCARD.matcher(path).find();
  }

  /** What the placeholders stand for, if the name fits. */
  Optional<Map<String, String>> match(String name) {
    return match(name, "[^/_]+").or(() -> match(name, "[^/]+?"));
  }

  private Optional<Map<String, String>> match(String name, String placeholder) {
    List<String> names = new ArrayList<>();
    var regex = new StringBuilder();
    Matcher wildcard = WILDCARD.matcher(path);
    int end = 0;
    while (wildcard.find()) {
      regex.append(Pattern.quote(path.substring(end, wildcard.start())));
      end = wildcard.end();
      String key = wildcard.group(1);
      if (key == null) {
        regex.append(wildcard.group().equals("?") ? "[^/]" : "[^/]*");
      } else if (names.contains(key)) {
        regex.append("\\k<p").append(names.indexOf(key)).append('>');
      } else {
        regex
            .append("(?<p")
            .append(names.size())
            .append('>')
            .append(key.equals("gcm") ? "[^/]+" : placeholder)
            .append(')');
        names.add(key);
      }
    }
    Matcher fit =
        Pattern.compile(regex + Pattern.quote(path.substring(end))).matcher(new Counted(name));
    if (!fit.matches()) {
      return Optional.empty();
    }
    var values = new HashMap<String, String>();
    for (int i = 0; i < names.size(); i++) {
      values.put(names.get(i), fit.group("p" + i));
    }
    return Optional.of(values);
  }

  /** Text that stops a match which backtracks without end. */
  private static final class Counted implements CharSequence {
    private final String text;
    private int steps;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MOST_STEPS) {
        throw new InputFault("The pattern has too many wildcards to be matched.", "Use fewer.");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
