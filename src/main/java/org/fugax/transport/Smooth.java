package org.fugax.transport;

/** Switches and bounds without kinks, so that a simulator's Newton steps see none. */
final class Smooth {
  private Smooth() {}

  /** 0 up to the start and 1 from the end, with two continuous derivatives. */
  static double step(double x, double start, double end) {
    double s = Math.max(0, Math.min(1, (x - start) / (end - start)));
    return s * s * s * (10 + s * (6 * s - 15));
  }

  /** x up to the knee, beyond which it nears the limit. The limit may lie on either side. */
  static double bound(double x, double knee, double limit) {
    double beyond = (x - knee) / (limit - knee);
    return beyond <= 0 ? x : knee + (limit - knee) / Math.sqrt(1 + 1 / (beyond * beyond));
  }
}
