package org.fugax.petroleum;

import static org.fugax.compound.Constant.ACENTRIC_FACTOR;
import static org.fugax.compound.Constant.BOILING_POINT;
import static org.fugax.compound.Constant.CRITICAL_COMPRESSIBILITY;
import static org.fugax.compound.Constant.CRITICAL_PRESSURE;
import static org.fugax.compound.Constant.CRITICAL_TEMPERATURE;
import static org.fugax.compound.Constant.CRITICAL_VOLUME;
import static org.fugax.compound.Constant.MOLAR_MASS;
import static org.fugax.compound.Constant.SPECIFIC_GRAVITY;
import static org.fugax.text.Numbers.brief;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.Sourced;
import org.fugax.eos.Physics;
import org.fugax.error.InvalidInputException;

/** Makes a compound of a cut: the constants that are given, and correlations for the rest. */
public final class CutConstants {
  private static final String TWU = "Twu (1984)";
  private static final double HIGHEST_OMEGA = 3;

  private final Map<Constant, Sourced<Double>> known = new EnumMap<>(Constant.class);

  private CutConstants(Map<Constant, Sourced<Double>> given) {
    known.putAll(given);
  }

  /**
   * Takes at least two of boiling point, specific gravity and molar mass, and any of Tc, Pc and the
   * acentric factor.
   *
   * @throws InvalidInputException if they contradict each other
   */
  public static Compound complete(String name, Map<Constant, Sourced<Double>> given) {
    return new CutConstants(given).compound(name);
  }

  private Compound compound(String name) {
    Cut cut = Cut.of(find(BOILING_POINT), find(SPECIFIC_GRAVITY), find(MOLAR_MASS));
    fill(BOILING_POINT, cut.boilingPoint(), TWU);
    fill(SPECIFIC_GRAVITY, cut.gravity(), TWU);
    fill(MOLAR_MASS, cut.molarMass(), TWU);
    Twu twu = new Twu(cut.boilingPoint());
    double twuTc = twu.criticalTemperature(cut.gravity());
    double twuPc = twu.criticalPressure(cut.gravity());
    double tc = fill(CRITICAL_TEMPERATURE, twuTc, TWU);
    double pc = fill(CRITICAL_PRESSURE, twuPc, TWU);
    double zc = twuPc * twu.criticalVolume(cut.gravity()) / (Physics.R * twuTc);
    fill(CRITICAL_COMPRESSIBILITY, zc, TWU);
    fill(CRITICAL_VOLUME, zc * Physics.R * tc / pc, "Zc R Tc / Pc");
    double omega = fill(ACENTRIC_FACTOR, omega(cut.boilingPoint() / tc, pc), "Lee-Kesler (1975)");
    boolean boilsBelowCritical = cut.boilingPoint() < tc && pc > Physics.REFERENCE_PRESSURE;
    if (!(boilsBelowCritical && omega > -1 && omega <= HIGHEST_OMEGA)) {
      throw new InvalidInputException(
          ("no hydrocarbon with Tc = %s K and Pc = %s Pa boils at %s K. Check the numbers and their"
                  + " units.")
              .formatted(brief(tc), brief(pc), brief(cut.boilingPoint())));
    }
    return new Compound(
            name, List.of(), Optional.empty(), Optional.empty(), known, Optional.empty())
        .withIdealGasCp(CutHeatCapacity.of(cut), "Kesler-Lee (1976)");
  }

  private OptionalDouble find(Constant constant) {
    Sourced<Double> value = known.get(constant);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value.value());
  }

  /** Returns the value that holds, which is the given one if there is any. */
  private double fill(Constant constant, double value, String source) {
    known.putIfAbsent(constant, new Sourced<>(value, source));
    return Objects.requireNonNull(known.get(constant)).value();
  }

  /** The vapor pressure of Lee and Kesler, AIChE J. 21 (1975) 510, solved at the boiling point. */
  private static double omega(double tr, double pc) {
    double log = Math.log(tr);
    double sixth = Math.pow(tr, 6);
    double simple = 5.92714 - 6.09648 / tr - 1.28862 * log + 0.169347 * sixth;
    double correction = 15.2518 - 15.6875 / tr - 13.4721 * log + 0.43577 * sixth;
    return (Math.log(Physics.REFERENCE_PRESSURE / pc) - simple) / correction;
  }
}
