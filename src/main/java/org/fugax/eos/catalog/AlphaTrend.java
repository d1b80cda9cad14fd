package org.fugax.eos.catalog;

import org.fugax.eos.Limit;
import org.fugax.eos.cubic.Alpha;
import org.fugax.math.Jet;

/** Whether an alpha falls as the temperature rises, as it must for the attraction to fade. */
public final class AlphaTrend {
  /** The check starts here if that is colder, as for hydrogen and helium. */
  private static final double COLDEST_REDUCED = 0.2;

  /** These place a turning point within 0.2 K. */
  private static final int HALVINGS = 14;

  private static final double COLDEST = 20;
  private static final double HOTTEST = 3000;
  private static final double HOTTEST_SEARCHED = 10_000;
  private static final double STEP = 1.25;
  private static final double LARGEST_ALPHA = 1000;

  private AlphaTrend() {}

  /**
   * Zero if alpha falls all the way from 20 K (or 0.2 Tc, if that is colder) to 3000 K and stays
   * below 1000; otherwise a measure of how far it is from that.
   */
  public static double misbehaviour(Alpha alpha, double tc) {
    double coldest = Math.min(COLDEST / tc, COLDEST_REDUCED);
    double hottest = Math.max(HOTTEST / tc, 2);
    double root = alpha.root(Jet.constant(coldest)).value();
    double worst = Math.max(0, Math.log(root * root / LARGEST_ALPHA));
    for (double next = coldest; next < hottest * STEP; next *= STEP) {
      double tr = Math.min(next, hottest);
      Jet at = alpha.root(Jet.variable(tr));
      if (at.value() != 0) {
        worst = Math.max(worst, 2 * tr * at.first() / at.value());
      }
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  /** Limits the compound to the temperature, above Tc, at which its alpha turns upward. */
  static void limitWhereItRises(Subject subject, Alpha alpha) {
    double tc = subject.compound().tc();
    for (double tr = STEP; tr * tc < HOTTEST_SEARCHED; tr *= STEP) {
      if (rises(alpha, tr)) {
        double turn = tc * turningPoint(alpha, tr / STEP, tr);
        subject.limit(
            Limit.above(
                turn,
                () ->
                    subject.say(
                        "above %s K its alpha function grows with temperature, which is not"
                            + " physical; tc-pr has no such limit",
                        (double) Math.round(turn))));
        return;
      }
    }
  }

  private static double turningPoint(Alpha alpha, double falling, double rising) {
    for (int k = 0; k < HALVINGS; k++) {
      double middle = 0.5 * (falling + rising);
      if (rises(alpha, middle)) {
        rising = middle;
      } else {
        falling = middle;
      }
    }
    return rising;
  }

  private static boolean rises(Alpha alpha, double tr) {
    return !(alpha.root(Jet.variable(tr)).first() <= 0);
  }
}
