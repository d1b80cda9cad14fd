package org.fugax.eos;

/** Universal constants. */
public final class Physics {
  /** The molar gas constant of the SI, J/(mol K). */
  public static final double R = 8.31446261815324;

  /** The pressure at which a pure ideal gas has zero entropy, Pa. */
  public static final double REFERENCE_PRESSURE = 101325;

  private Physics() {}
}
