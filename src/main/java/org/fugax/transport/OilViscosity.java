package org.fugax.transport;

import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.math.Polynomial;
import org.fugax.petroleum.Twu;

/**
 * A petroleum cut's liquid viscosity, after Twu, Ind. Eng. Chem. Process Des. Dev. 24 (1985) 1287:
 * that of the n-alkane with its boiling point at 100 F and 210 F, corrected for its gravity, and
 * carried to other temperatures by the line of ASTM D341. Twu's units are R and cSt.
 */
final class OilViscosity {
  private static final double RANKINE = 1.8;
  private static final double COOL = 559.67 / RANKINE;
  private static final double WARM = 669.67 / RANKINE;
  private static final double SIXTY_F = 519.67 / RANKINE;
  private static final double WATER_DENSITY = 999.017;

  /** cSt. Below it the line of ASTM D341 does not hold. */
  private static final double THINNEST = 0.15;

  /** Beyond this ln Z, the viscosity is Z to the last bit. */
  private static final double LARGE = 40;

  private final double tc;
  private final double logZc;
  private final double density;
  private final double coolLogLog;
  private final double slope;

  private OilViscosity(Compound cut, double zc, double gravity, double cool, double warm) {
    tc = cut.tc();
    logZc = Math.log(zc);
    density = gravity * WATER_DENSITY;
    coolLogLog = logLog(cool);
    slope = (logLog(warm) - coolLogLog) / Math.log(WARM / COOL);
  }

  /** Empty for what is not a cut, or lies so far from petroleum that the method breaks down. */
  static Optional<OilViscosity> of(Compound cut, double zc) {
    if (!cut.isCut() || cut.tc() <= SIXTY_F) {
      return Optional.empty();
    }
    double boilingPoint = cut.get(Constant.BOILING_POINT).orElseThrow();
    double gravity = cut.get(Constant.SPECIFIC_GRAVITY).orElseThrow();
    double tb = RANKINE * boilingPoint;
    Twu alkane = new Twu(boilingPoint);
    double alkaneWarm =
        Math.exp(Polynomial.at(alkane.alpha(), 4.73227, -27.0975, 49.4491, 0, -50.4706)) - 1.5;
    double alkaneCool = Math.exp(0.801621 + 1.37179 * Math.log(alkaneWarm));

    double excess = gravity - alkane.alkaneGravity();
    double linear = Math.abs(1.99873 - 56.7394 / Math.sqrt(tb)) * excess;
    double square = 21.1141 * excess * excess / Math.sqrt(tb);
    double cool = corrected(alkaneCool, 1.33932 * linear - square, tb);
    double warm = corrected(alkaneWarm, linear - square, tb);
    return cool > warm && warm > THINNEST && Double.isFinite(cool)
        ? Optional.of(new OilViscosity(cut, zc, gravity, cool, warm))
        : Optional.empty();
  }

  private static double corrected(double alkane, double f, double tb) {
    double ratio = (1 + 2 * f) / (1 - 2 * f);
    return Math.pow(alkane + 450 / tb, ratio * ratio) - 450 / tb;
  }

  private static double logLog(double viscosity) {
    double z = viscosity + 0.7 + Math.exp(Polynomial.at(viscosity, -1.47, -1.84, -0.51));
    return Math.log(Math.log(z));
  }

  /** The logarithm of the dynamic viscosity in Pa s, below Tc. The density follows Rackett. */
  double logAt(double t) {
    double logZ = Math.exp(coolLogLog + slope * Math.log(t / COOL));
    double logKinematic = logZ;
    if (logZ < LARGE) {
      double z = Math.exp(logZ) - 0.7;
      logKinematic = Math.log(z - Math.exp(Polynomial.at(z, -0.7487, -3.295, 0.6119, -0.3193)));
    }
    double swelling = logZc * (Math.pow(1 - t / tc, 2.0 / 7) - Math.pow(1 - SIXTY_F / tc, 2.0 / 7));
    return logKinematic + Math.log(1e-6 * density) - swelling;
  }
}
