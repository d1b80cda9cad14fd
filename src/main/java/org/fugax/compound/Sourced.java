package org.fugax.compound;

/** A value, and the name of the data set or file that gave it. */
public record Sourced<T>(T value, String source) {}
