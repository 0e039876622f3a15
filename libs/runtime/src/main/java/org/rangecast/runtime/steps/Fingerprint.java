package org.rangecast.runtime.steps;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.artifact.ArtifactRef;
import org.rangecast.model.artifact.Sha256;

/**
 * A hash of plain values that is equal exactly when they are: whatever the order of a map's keys or
 * a set's members, and on every JVM.
 */
public final class Fingerprint {
  private final MessageDigest digest = Sha256.digest();

  private Fingerprint() {}

  /** The hash, in hexadecimal. Records count with the name of their class. */
  public static String of(@Nullable Object value) {
    var fingerprint = new Fingerprint();
    fingerprint.add(value);
    return Sha256.hex(fingerprint.digest);
  }

  private void add(@Nullable Object value) {
    if (value == null) {
      word('0', "");
    } else if (value instanceof ArtifactRef artifact) {
      word('a', artifact.sha256());
    } else if (value instanceof Double || value instanceof Float) {
      word('d', Double.toHexString(((Number) value).doubleValue()));
    } else if (value instanceof Number
        || value instanceof Boolean
        || value instanceof OptionalInt
        || value instanceof OptionalLong) {
      word('n', value.toString());
    } else if (value instanceof String || value instanceof Character) {
      word('s', value.toString());
    } else if (value instanceof Enum<?> choice) {
      word('e', choice.name());
    } else if (value instanceof Optional<?> optional) {
      add(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      add(optional.stream().toArray());
    } else if (value instanceof JsonNode tree) {
      addTree(tree);
    } else if (value instanceof Record fields) {
      addRecord(fields);
    } else if (value instanceof Map<?, ?> map) {
      addUnordered(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      add(entry.getKey());
      add(entry.getValue());
    } else if (value instanceof Set<?> set) {
      addUnordered(set);
    } else if (value instanceof List<?> list) {
      word('l', Integer.toString(list.size()));
      list.forEach(this::add);
    } else if (value.getClass().isArray()) {
      word('l', Integer.toString(Array.getLength(value)));
      for (int i = 0; i < Array.getLength(value); i++) {
        add(Array.get(value, i));
      }
    } else {
      throw new IllegalArgumentException(
          "A step's input must be plain data, not a " + value.getClass().getName());
    }
  }

  private void addTree(JsonNode tree) {
    if (tree.isObject()) {
      addUnordered(tree.properties());
    } else if (tree.isArray()) {
      add(tree.valueStream().toList());
    } else if (tree.isNumber()) {
      add(tree.numberValue());
    } else {
      word('j', tree.toString());
    }
  }

  private void addRecord(Record fields) {
    word('r', fields.getClass().getSimpleName());
    for (RecordComponent component : fields.getClass().getRecordComponents()) {
      try {
        var accessor = component.getAccessor();
        accessor.setAccessible(true);
        word('f', component.getName());
        add(accessor.invoke(fields));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Cannot read " + component, e);
      }
    }
  }

  private void addUnordered(Collection<?> members) {
    word('u', Integer.toString(members.size()));
    members.stream().map(Fingerprint::of).sorted().forEach(hash -> word('h', hash));
  }

  private void word(char kind, String text) {
    digest.update(
        (kind + Integer.toString(text.length()) + ":" + text).getBytes(StandardCharsets.UTF_8));
  }
}
