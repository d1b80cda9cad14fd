package org.fugax.flash.search;

/**
 * The crossing of its target that a scan looks for.
 *
 * @param direction whether the quantity must rise there (1), fall (-1) or may do either (0)
 * @param orOther whether, failing that, a crossing in the other direction will do
 * @param hasFallback whether the caller has a true equilibrium to fall back on
 */
public record WantedCrossing(int direction, boolean orOther, boolean hasFallback) {
  public static final WantedCrossing ANY = new WantedCrossing(0, false, false);
  public static final WantedCrossing FALLING = new WantedCrossing(-1, false, false);

  boolean hasDirectionOf(double slope) {
    return slope * direction >= 0;
  }
}
