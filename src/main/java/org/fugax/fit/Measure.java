package org.fugax.fit;

/** What a column of a {@link Comparison} scores. */
public interface Measure {
  String symbol();
}
