package org.fugax.flash.api;

/** The names of the phases, in the order in which results list them. */
public enum Label {
  VAPOR(1),
  LIQUID(2),
  LIQUID2(4);

  /** Every label, as a set of bits. */
  public static final int ALL = 7;

  private final int bit;

  Label(int bit) {
    this.bit = bit;
  }

  public int bit() {
    return bit;
  }
}
