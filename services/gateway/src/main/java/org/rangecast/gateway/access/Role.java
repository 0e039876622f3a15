package org.rangecast.gateway.access;

/** What a token lets its holder do. */
enum Role {
  NONE,
  READER,
  WRITER
}
