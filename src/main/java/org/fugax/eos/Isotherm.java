package org.fugax.eos;

import java.util.Optional;
import org.fugax.error.NoSolutionException;

/**
 * A model at one temperature. What depends on T alone is computed here, once for all the phases. It
 * belongs to one thread, and no value may depend on the temperatures that it had before.
 */
public interface Isotherm {
  HelmholtzModel model();

  /** In K; NaN unless the last move succeeded. */
  double temperature();

  /** Moves to a temperature in K, at no cost if it is there. False if the model is undefined. */
  boolean trySet(double temperature);

  /** After a move that failed: the cause and the remedy, for the user. */
  String whyUndefined();

  /** The same as {@link #trySet}, where a failure is the user's error. */
  default void set(double temperature) {
    if (!trySet(temperature)) {
      throw new NoSolutionException(whyUndefined());
    }
  }

  /** One phase's working storage, which follows this isotherm from its next {@code mix} on. */
  Residual newResidual();

  /** Empty where the compound has no two phases, as at and above its critical temperature. */
  Optional<Saturation> saturation(int compound);

  /** At a pressure in Pa. Every stability test asks for every compound, so it must be cheap. */
  void pureLiquid(int compound, double pressure, PureLiquid result);

  /** {@link Residual#coldness} of a pure compound; a rough value will do. */
  double coldness(int compound);

  /**
   * Roughly the least ln(activity coefficient) that another compound's attraction can give this one
   * in a liquid; zero if none attracts it. A value that is too low costs the stability test only
   * time.
   */
  double leastLnGamma(int compound);
}
