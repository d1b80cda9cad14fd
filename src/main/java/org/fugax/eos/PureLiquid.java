package org.fugax.eos;

/** Receives a pure compound's densest root, so that a stability test allocates nothing. */
public final class PureLiquid {
  /** Untranslated; infinite if the model has no root. */
  public double lnPhi;

  public double packing;
}
