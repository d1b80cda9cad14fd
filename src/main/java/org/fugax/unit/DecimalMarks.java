package org.fugax.unit;

/** Decides whether the mark in a number such as 1,234 or 1.234 is the decimal mark. */
@FunctionalInterface
public interface DecimalMarks {
  /** With nothing else to go by, a point is a decimal point and a comma is in doubt. */
  DecimalMarks POINT = mark -> mark == '.';

  /** True if the mark is surely decimal; false if it may part thousands. */
  boolean isDecimal(char mark);
}
