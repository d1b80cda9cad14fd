package org.fugax;

import org.fugax.flash.api.Sensitivity;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives of a {@link FlashResult} by one specified value or one amount of its feed, while
 * its phases stay in equilibrium. One that does not exist throws {@link
 * org.fugax.error.PropertyUnavailableException}.
 */
public final class FlashDerivative {
  private final Sensitivity sensitivity;
  private final int cause;

  /** Solved when first read, so that a cause with no derivatives does not spoil the others. */
  private volatile Sensitivity.@Nullable Column solved;

  FlashDerivative(Sensitivity sensitivity, int cause) {
    this.sensitivity = sensitivity;
    this.cause = cause;
  }

  /** Of T, P, a vapor fraction, or H, S, U or V per mole of feed. */
  public double of(Variable variable) {
    return column().of(variable.quantity);
  }

  /** Of a phase's share of the feed's moles; 0 for a phase that the result lacks. */
  public double fraction(PhaseKind kind) {
    return column().fraction(kind.label);
  }

  /** Of a phase's mole fractions; zeros for a phase that the result lacks. */
  public double[] composition(PhaseKind kind) {
    return column().composition(kind.label);
  }

  /** Of a phase's molar volume; 0 for a phase that the result lacks. */
  public double volume(PhaseKind kind) {
    return column().volume(kind.label);
  }

  private Sensitivity.Column column() {
    Sensitivity.Column known = solved;
    if (known == null) {
      known = sensitivity.by(cause);
      solved = known;
    }
    return known;
  }
}
