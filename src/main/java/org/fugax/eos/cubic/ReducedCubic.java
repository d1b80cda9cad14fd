package org.fugax.eos.cubic;

import org.fugax.eos.Root;
import org.fugax.math.FalsePosition;
import org.fugax.math.Quick;
import org.fugax.math.UnitCubic;

/**
 * The pressure equation in the packing y = B/v, which lies in (0, 1) at any pressure:
 *
 * <pre>P B/(R T) = y + lambda y^2/(1 - y) - attraction y^2/(1 + sigma y + pi y^2)</pre>
 *
 * with attraction = a/(R T B), sigma = s/B and pi = b q/B^2. It is a cubic because lambda is 1 or
 * pi is 0 in every form.
 */
public final class ReducedCubic {
  /** Above this packing, 1 - y has lost about a digit. */
  private static final double CLOSE_PACKED = 0.85;

  private static final int MAX_STEPS = 100;

  /** A slope of the spinodal that places its minimum to about as many digits. */
  private static final double FLAT = 1e-12;

  private final UnitCubic cubic = new UnitCubic();
  private final AttractionIntegral integral = new AttractionIntegral();
  private final FalsePosition bracket = new FalsePosition();
  private double attraction;
  private double sigma;
  private double pi;
  private double lambda;
  private double pressure;

  public void setFluid(double attraction, double sigma, double pi, double lambda) {
    this.attraction = attraction;
    this.sigma = sigma;
    this.pi = pi;
    this.lambda = lambda;
  }

  public void setPressure(double reduced) {
    pressure = reduced;
    cubic.set(
        -reduced,
        1 + reduced - reduced * sigma,
        (lambda - 1) + (1 + reduced) * sigma - reduced * pi - attraction,
        (1 + reduced) * pi + (lambda - 1) * sigma + attraction);
  }

  double pressureAt(double y) {
    return y + y * y * (lambda / (1 - y) - attraction / (1 + y * (sigma + pi * y)));
  }

  /**
   * 1 - y of a root. In a cold or compressed liquid the subtraction would lose digits that ln phi
   * magnifies, so there it comes from the equation itself.
   */
  double vacancy(double y, double reducedPressure) {
    if (y < CLOSE_PACKED) {
      return 1 - y;
    }
    double denominator = 1 + y * (sigma + pi * y);
    return lambda
        * y
        * y
        * denominator
        / ((reducedPressure - y) * denominator + attraction * y * y);
  }

  /** Whether a packing is above the critical one, so that a root there is a liquid's. */
  boolean isDense(double y) {
    return spinodalSlope(y) > 0;
  }

  /** The packing at which the isotherm first makes a loop, as the attraction grows. */
  double criticalPacking() {
    double y = sigma < -2 ? -2 / sigma : 1;
    bracket.start(0, spinodalSlope(0), y, spinodalSlope(y));
    for (int count = 0; count < MAX_STEPS; count++) {
      y = bracket.next();
      double slope = spinodalSlope(y);
      if (Math.abs(slope) < FLAT) {
        break;
      }
      bracket.update(y, slope);
    }
    return y;
  }

  /** The attraction at which dP/dy is zero at a packing. It is least at the critical one. */
  double spinodalAttraction(double y) {
    double denominator = 1 + y * (sigma + pi * y);
    double free = 1 / (1 - y);
    return (1 + lambda * (free * free - 1)) * denominator * denominator / (y * (2 + sigma * y));
  }

  /** The slope of that attraction's logarithm, times factors that keep it finite on [0, 1]. */
  private double spinodalSlope(double y) {
    double vacancy = 1 - y;
    double repulsion = vacancy * (vacancy * vacancy + lambda * y * (2 - y));
    double denominator = 1 + y * (sigma + pi * y);
    double lever = y * (2 + sigma * y);
    return lever > 0 || y == 0
        ? lambda * lever * denominator
            + repulsion * ((sigma + 2 * pi * y) * lever - (1 + sigma * y) * denominator)
        : 1;
  }

  boolean hasTwoPhases() {
    return cubic.hasThreeRoots();
  }

  public double packing(Root root, double guess) {
    if (root == Root.LIQUID || (root == Root.GUESSED && cubic.hasThreeRoots() && isDense(guess))) {
      return cubic.largest(guess);
    }
    double vapor = cubic.smallest(guess);
    if (root != Root.STABLE || !cubic.hasThreeRoots()) {
      return vapor;
    }
    double liquid = cubic.largest(guess);
    return gibbsGap(liquid, vapor) < 0 ? liquid : vapor;
  }

  /** The residual Gibbs energy over R T of a root, which for a pure compound is ln phi. */
  double gibbs(double y) {
    double z = pressure / y;
    double logs = lambda == 1 ? Quick.log((1 - y) * z) : lambda * Quick.log(1 - y) + Quick.log(z);
    integral.set(1 / y, sigma, pi);
    return z - 1 - logs - attraction * integral.value();
  }

  /** (G(liquid) - G(vapor))/(R T) of two roots. */
  double gibbsGap(double liquid, double vapor) {
    double free = (1 - vapor) / (1 - liquid);
    double gap =
        lambda == 1
            ? Quick.log(free * liquid / vapor)
            : lambda * Quick.log(free) + Quick.log(liquid / vapor);
    integral.set(1 / liquid, sigma, pi);
    double denser = integral.value();
    integral.set(1 / vapor, sigma, pi);
    return gap + pressure / liquid - pressure / vapor - attraction * (denser - integral.value());
  }
}
