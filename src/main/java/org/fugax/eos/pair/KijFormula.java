package org.fugax.eos.pair;

import org.fugax.math.Jet;

/**
 * A user's kij = a + b T + c/T, exact between two temperatures in K. Outside them T is replaced by
 * one that levels off, with two derivatives, at a factor of exp(1/4) beyond the end.
 *
 * <p>Package files hold the five numbers, so this arithmetic is fixed for ever.
 */
public record KijFormula(double a, double b, double c, double coldest, double hottest)
    implements TemperatureFunction {
  private static final double REACH = 0.25;

  @Override
  public Jet at(Jet temperature) {
    double end = Math.max(coldest, Math.min(hottest, temperature.value()));
    Jet t = temperature;
    if (end != temperature.value()) {
      t = t.times(1 / end).log().times(1 / REACH).tanh().times(REACH).exp().times(end);
    }
    return t.times(b).plus(t.reciprocal().times(c)).plus(a);
  }

  /** The largest size that it has at any temperature. */
  public double largest() {
    double low = coldest * Math.exp(-REACH);
    double high = hottest * Math.exp(REACH);
    double turn = b * c > 0 ? Math.max(low, Math.min(high, Math.sqrt(c / b))) : low;
    return Math.max(size(turn), Math.max(size(low), size(high)));
  }

  private double size(double t) {
    return Math.abs(a + b * t + c / t);
  }
}
