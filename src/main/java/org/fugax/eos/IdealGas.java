package org.fugax.eos;

import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.IdealGasCp;
import org.fugax.compound.PolynomialCp;
import org.fugax.compound.Sourced;
import org.fugax.error.PropertyUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * The ideal-gas mixture, per mole. H and S are zero for each pure compound at 298.15 K and 101325
 * Pa. A compound's missing data matter only where it is present.
 */
public final class IdealGas {
  private final List<Compound> compounds;
  private final @Nullable IdealGasCp[] heatCapacities;
  private final double[] molarMasses;
  private final double gasConstant;

  /** With the compounds' own heat capacities. */
  public IdealGas(List<Compound> compounds) {
    this(
        compounds,
        compounds.stream()
            .map(compound -> compound.idealGasCp().map(Sourced::value).orElse(null))
            .toArray(IdealGasCp[]::new),
        Physics.R);
  }

  /** With the heat capacities, null where there is none, and the gas constant of a model. */
  public IdealGas(
      List<Compound> compounds, @Nullable IdealGasCp[] heatCapacities, double gasConstant) {
    this.compounds = compounds;
    this.heatCapacities = heatCapacities;
    this.gasConstant = gasConstant;
    molarMasses =
        compounds.stream()
            .mapToDouble(compound -> compound.get(Constant.MOLAR_MASS).orElse(Double.NaN))
            .toArray();
  }

  /** J/(mol K). */
  public double cp(double temperature, double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] == 0 ? 0 : x[i] * of(i).cp(temperature);
    }
    return sum;
  }

  /** J/mol. */
  public double enthalpy(double temperature, double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] == 0 ? 0 : x[i] * of(i).enthalpy(temperature);
    }
    return sum;
  }

  /** J/(mol K), with the entropy of mixing. */
  public double entropy(double temperature, double pressure, double[] x) {
    return pureEntropy(temperature, pressure, x) + mixingEntropy(x);
  }

  /** The entropy of the unmixed gases, J/(mol K). */
  public double pureEntropy(double temperature, double pressure, double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] == 0 ? 0 : x[i] * of(i).entropy(temperature);
    }
    return sum - gasConstant * Math.log(pressure / Physics.REFERENCE_PRESSURE);
  }

  /** J/(mol K). */
  public double mixingEntropy(double[] x) {
    double sum = 0;
    for (double fraction : x) {
      sum += fraction == 0 ? 0 : fraction * Math.log(fraction);
    }
    return -gasConstant * sum;
  }

  /** Whether a compound's polynomial gives less than this Cp. The database's terms are bounded. */
  public boolean isBelow(int compound, double temperature, double cp) {
    return heatCapacities[compound] instanceof PolynomialCp polynomial
        && polynomial.cp(temperature) < cp;
  }

  /** Whether every compound that is present has a molar mass. */
  public boolean hasMolarMass(double[] x) {
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0 && Double.isNaN(molarMasses[i])) {
        return false;
      }
    }
    return true;
  }

  /** kg/mol. */
  public double molarMass(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] == 0 ? 0 : x[i] * molarMass(i);
    }
    return sum;
  }

  /** kg/mol. */
  public double molarMass(int compound) {
    if (Double.isNaN(molarMasses[compound])) {
      throw missing(compound, "molar mass; give it a \"molarMass\" in the package");
    }
    return molarMasses[compound];
  }

  /** A formation enthalpy or Gibbs energy at 298.15 K, J/mol. */
  public double formation(Constant constant, int compound) {
    return compounds
        .get(compound)
        .get(constant)
        .orElseThrow(() -> missing(compound, constant.description()));
  }

  public IdealGasCp of(int compound) {
    IdealGasCp cp = heatCapacities[compound];
    if (cp == null) {
      throw missing(compound, "ideal-gas heat capacity; give it an \"idealGasCp\" in the package");
    }
    return cp;
  }

  private PropertyUnavailableException missing(int compound, String what) {
    return new PropertyUnavailableException(compounds.get(compound).name() + " has no " + what);
  }
}
