package org.fugax.eos;

import org.fugax.math.UnitCubic;

/** Which volume to take where the equation has several. With one volume, all give it. */
public enum Root {
  LIQUID,
  VAPOR,
  /** The volume of least Gibbs energy. */
  STABLE,
  /** The one on the same side of the critical packing as the guess. */
  GUESSED;

  /** In place of a guessed packing. */
  public static final double NO_GUESS = UnitCubic.NO_GUESS;
}
