package org.rangecast.model.artifact;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type that is stored as a JSON document. The document starts with {@code format} and
 * {@code format_version}, and a reader refuses a version newer than its own.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface StoredFormat {
  String name();

  int version();
}
