package org.rangecast.cleaning.flags;

/** A record's new longitude and latitude, and how far it was moved. */
public record Move(int index, double x, double y, double kilometres) {}
