package org.fugax.eos.cubic;

import org.fugax.math.Jet;

/** How one compound's attraction varies with its reduced temperature: a(T) = a(Tc) alpha(Tr). */
@FunctionalInterface
public interface Alpha {
  /** The square root of alpha, which mixing needs and which stays smooth where alpha nears zero. */
  Jet root(Jet reducedTemperature);

  /** The alpha whose natural logarithm is given. */
  static Jet rootFromLog(Jet logAlpha) {
    return logAlpha.times(0.5).exp();
  }
}
