package org.fugax.math;

/** A number that carries its first two derivatives with respect to one variable. */
public record Jet(double value, double first, double second) {
  public static Jet constant(double value) {
    return new Jet(value, 0, 0);
  }

  public static Jet variable(double value) {
    return new Jet(value, 1, 0);
  }

  public Jet plus(double term) {
    return new Jet(value + term, first, second);
  }

  public Jet plus(Jet term) {
    return new Jet(value + term.value, first + term.first, second + term.second);
  }

  public Jet minus(Jet term) {
    return new Jet(value - term.value, first - term.first, second - term.second);
  }

  /** One minus this number. */
  public Jet complement() {
    return new Jet(1 - value, -first, -second);
  }

  public Jet times(double factor) {
    return new Jet(value * factor, first * factor, second * factor);
  }

  public Jet times(Jet factor) {
    return new Jet(
        value * factor.value,
        first * factor.value + value * factor.first,
        second * factor.value + 2 * first * factor.first + value * factor.second);
  }

  public Jet square() {
    return times(this);
  }

  public Jet reciprocal() {
    double inverse = 1 / value;
    return through(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
  }

  public Jet abs() {
    return times(value < 0 ? -1 : 1);
  }

  public Jet sqrt() {
    double root = Math.sqrt(value);
    double slope = 0.5 / root;
    return through(root, slope, -2 * slope * slope * slope);
  }

  public Jet exp() {
    double power = Math.exp(value);
    return through(power, power, power);
  }

  public Jet log() {
    double inverse = 1 / value;
    return through(Math.log(value), inverse, -inverse * inverse);
  }

  /** For a positive number. */
  public Jet pow(double exponent) {
    return log().times(exponent).exp();
  }

  public Jet tanh() {
    // From exp, whose bits are the same in every Java version; those of Math.tanh are not.
    double tanh = 1 - 2 / (Math.exp(2 * value) + 1);
    double slope = 1 - tanh * tanh;
    return through(tanh, slope, -2 * tanh * slope);
  }

  /** The chain rule, for a function with the given value and derivatives at this number. */
  private Jet through(double f, double slope, double curvature) {
    return new Jet(f, slope * first, curvature * first * first + slope * second);
  }
}
