package org.fugax.phase;

import static org.fugax.compound.Constant.FORMATION_ENTHALPY;
import static org.fugax.compound.Constant.FORMATION_GIBBS_ENERGY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.IdealGasCp;
import org.fugax.eos.Root;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.math.Jet;
import org.fugax.text.Numbers;
import org.fugax.text.Suggestions;

/**
 * The one table of single-phase properties, with the names and units of CAPE-OPEN 1.1.
 *
 * <p>The order serves DWSIM, which asks for the listed names one by one: it overwrites the fugacity
 * coefficients when it is given fugacities, divides the viscosity by the density that it has been
 * given, and never asks for the last name.
 */
public enum Property {
  MOLECULAR_WEIGHT("molecularWeight", "g/mol", Kind.INTENSIVE, Needs.MASS),
  COMPRESSIBILITY_FACTOR("compressibilityFactor", "", Kind.INTENSIVE, Needs.NOTHING),
  VOLUME("volume", "m3/mol", Kind.EXTENSIVE, Needs.NOTHING),
  DENSITY("density", "mol/m3", Kind.PER_VOLUME, Needs.NOTHING),
  ENTHALPY_F("enthalpyF", "J/mol", Kind.EXTENSIVE, Needs.FORMATION),
  ENTHALPY_NF("enthalpyNF", "J/mol", Kind.EXTENSIVE, Needs.CP),
  ENTHALPY("enthalpy", "J/mol", Kind.EXTENSIVE, Needs.CP),
  ENTROPY_F("entropyF", "J/(mol K)", Kind.EXTENSIVE, Needs.FORMATION),
  ENTROPY_NF("entropyNF", "J/(mol K)", Kind.EXTENSIVE, Needs.CP),
  ENTROPY("entropy", "J/(mol K)", Kind.EXTENSIVE, Needs.CP),
  INTERNAL_ENERGY("internalEnergy", "J/mol", Kind.EXTENSIVE, Needs.CP),
  GIBBS_ENERGY("gibbsEnergy", "J/mol", Kind.EXTENSIVE, Needs.CP),
  HELMHOLTZ_ENERGY("helmholtzEnergy", "J/mol", Kind.EXTENSIVE, Needs.CP),
  HEAT_CAPACITY_CP("heatCapacityCp", "J/(mol K)", Kind.EXTENSIVE, Needs.CP),
  HEAT_CAPACITY_CV("heatCapacityCv", "J/(mol K)", Kind.EXTENSIVE, Needs.CP),
  JOULE_THOMSON("jouleThomsonCoefficient", "K/Pa", Kind.INTENSIVE, Needs.CP),
  SPEED_OF_SOUND("speedOfSound", "m/s", Kind.INTENSIVE, Needs.CP_AND_MASS),
  COMPRESSIBILITY("compressibility", "1/Pa", Kind.INTENSIVE, Needs.NOTHING),
  VISCOSITY("viscosity", "Pa s", Kind.INTENSIVE, Needs.MASS),
  THERMAL_CONDUCTIVITY("thermalConductivity", "W/(m K)", Kind.INTENSIVE, Needs.MASS),
  EXCESS_VOLUME("excessVolume", "m3/mol", Kind.EXTENSIVE, Needs.NOTHING),
  EXCESS_ENTHALPY("excessEnthalpy", "J/mol", Kind.EXTENSIVE, Needs.NOTHING),
  EXCESS_ENTROPY("excessEntropy", "J/(mol K)", Kind.EXTENSIVE, Needs.NOTHING),
  EXCESS_INTERNAL_ENERGY("excessInternalEnergy", "J/mol", Kind.EXTENSIVE, Needs.NOTHING),
  EXCESS_GIBBS_ENERGY("excessGibbsEnergy", "J/mol", Kind.EXTENSIVE, Needs.NOTHING),
  EXCESS_HELMHOLTZ_ENERGY("excessHelmholtzEnergy", "J/mol", Kind.EXTENSIVE, Needs.NOTHING),
  ACTIVITY("activity", "", Kind.PER_COMPOUND, Needs.NOTHING),
  ACTIVITY_COEFFICIENT("activityCoefficient", "", Kind.PER_COMPOUND, Needs.NOTHING),
  FUGACITY("fugacity", "Pa", Kind.PER_COMPOUND, Needs.NOTHING),
  LOG_FUGACITY("logFugacity", "", Kind.PER_COMPOUND, Needs.NOTHING),
  FUGACITY_COEFFICIENT("fugacityCoefficient", "", Kind.PER_COMPOUND, Needs.NOTHING),
  LOG_FUGACITY_COEFFICIENT("logFugacityCoefficient", "", Kind.PER_COMPOUND, Needs.NOTHING);

  private enum Kind {
    EXTENSIVE,
    INTENSIVE,
    PER_VOLUME,
    PER_COMPOUND
  }

  private enum Needs {
    NOTHING,
    MASS,
    CP,
    CP_AND_MASS,
    FORMATION;

    boolean areMetBy(Compound compound) {
      boolean cp = compound.idealGasCp().isPresent();
      boolean mass = compound.get(Constant.MOLAR_MASS).isPresent();
      return switch (this) {
        case NOTHING -> true;
        case MASS -> mass;
        case CP -> cp;
        case CP_AND_MASS -> cp && mass;
        case FORMATION ->
            cp
                && compound.get(FORMATION_ENTHALPY).isPresent()
                && compound.get(FORMATION_GIBBS_ENERGY).isPresent();
      };
    }
  }

  private record Request(String name, Property property, Derivative derivative) {}

  private static final List<Request> REQUESTS = new ArrayList<>();

  /** By exact name, which saves folding the case in most calls, and by lower-case name. */
  private static final Map<String, Request> BY_NAME = new HashMap<>();

  static {
    for (Derivative derivative : Derivative.values()) {
      for (Property property : values()) {
        Request request = new Request(property.id.concat(derivative.suffix), property, derivative);
        REQUESTS.add(request);
        BY_NAME.put(request.name(), request);
        BY_NAME.put(request.name().toLowerCase(Locale.ROOT), request);
      }
    }
  }

  private final String id;
  private final String unit;
  private final Kind kind;
  private final Needs needs;

  Property(String id, String unit, Kind kind, Needs needs) {
    this.id = id;
    this.unit = unit;
    this.kind = kind;
    this.needs = needs;
  }

  private Jet formula(Variation at, int i) {
    return switch (this) {
      case MOLECULAR_WEIGHT -> at.molarMass().times(1000);
      case COMPRESSIBILITY_FACTOR ->
          work(at).times(at.temperature().times(at.state().gasConstant()).reciprocal());
      case VOLUME -> at.volume();
      case DENSITY -> at.volume().reciprocal();
      case ENTHALPY, ENTHALPY_NF -> at.enthalpy();
      case ENTHALPY_F -> at.enthalpy().plus(at.formation(FORMATION_ENTHALPY));
      case ENTROPY, ENTROPY_NF -> at.entropy();
      case ENTROPY_F ->
          at.formation(FORMATION_ENTHALPY)
              .minus(at.formation(FORMATION_GIBBS_ENERGY))
              .times(1 / IdealGasCp.REFERENCE_TEMPERATURE)
              .plus(at.entropy());
      case INTERNAL_ENERGY -> at.enthalpy().minus(work(at));
      case GIBBS_ENERGY -> at.enthalpy().minus(at.temperature().times(at.entropy()));
      case HELMHOLTZ_ENERGY -> GIBBS_ENERGY.formula(at, i).minus(work(at));
      case HEAT_CAPACITY_CP -> at.differenced(PhaseState::cp);
      case HEAT_CAPACITY_CV -> at.differenced(PhaseState::cv);
      case JOULE_THOMSON -> at.differenced(PhaseState::jouleThomson);
      case SPEED_OF_SOUND -> at.differenced(PhaseState::speedOfSound);
      case COMPRESSIBILITY -> at.differenced(state -> -state.volumeByPressure() / state.volume());
      case VISCOSITY -> at.differenced(PhaseState::viscosity);
      case THERMAL_CONDUCTIVITY -> at.differenced(PhaseState::thermalConductivity);
      case EXCESS_VOLUME -> at.excess(Variation::volume);
      case EXCESS_ENTHALPY -> at.excess(Variation::residualEnthalpy);
      case EXCESS_ENTROPY -> at.excess(Variation::residualEntropy);
      case EXCESS_INTERNAL_ENERGY -> at.excess(each -> each.residualEnthalpy().minus(work(each)));
      case EXCESS_GIBBS_ENERGY ->
          EXCESS_ENTHALPY
              .formula(at, i)
              .minus(at.temperature().times(EXCESS_ENTROPY.formula(at, i)));
      case EXCESS_HELMHOLTZ_ENERGY ->
          EXCESS_GIBBS_ENERGY.formula(at, i).minus(at.excess(Property::work));
      case ACTIVITY -> ACTIVITY_COEFFICIENT.formula(at, i).times(at.moleFraction(i));
      case ACTIVITY_COEFFICIENT -> at.lnPhi(i).minus(at.unmixed(i).lnPhi(i)).exp();
      case FUGACITY -> at.lnPhi(i).exp().times(at.moleFraction(i)).times(at.pressure());
      case LOG_FUGACITY -> at.lnPhi(i).plus(at.logMoleFraction(i)).plus(at.pressure().log());
      case FUGACITY_COEFFICIENT -> at.lnPhi(i).exp();
      case LOG_FUGACITY_COEFFICIENT -> at.lnPhi(i);
    };
  }

  private static Jet work(Variation at) {
    return at.pressure().times(at.volume());
  }

  public String id() {
    return id;
  }

  /** On the mole basis; empty for a dimensionless property. */
  public String unit() {
    return unit;
  }

  /** Whether the value would differ on the mass basis. */
  public boolean hasBasis() {
    return kind == Kind.EXTENSIVE || kind == Kind.PER_VOLUME;
  }

  /** Whether it has one value for each compound. */
  public boolean isPerCompound() {
    return kind == Kind.PER_COMPOUND;
  }

  /** Whether several phases together have a value, which {@link #overall} gives. */
  public boolean hasOverall() {
    return compareTo(HELMHOLTZ_ENERGY) <= 0;
  }

  /** From each phase's share of the moles and its value. */
  public double overall(double[] shares, double[] values) {
    double sum = 0;
    for (int k = 0; k < shares.length; k++) {
      sum += kind == Kind.PER_VOLUME ? shares[k] / values[k] : shares[k] * values[k];
    }
    return kind == Kind.PER_VOLUME ? 1 / sum : sum;
  }

  /** Every name that these compounds have the data for: the values, then their derivatives. */
  public static List<String> names(List<Compound> compounds) {
    return REQUESTS.stream()
        .filter(request -> compounds.stream().allMatch(request.property().needs::areMetBy))
        .map(Request::name)
        .toList();
  }

  /** The property of a name in any letter case, with or without a derivative's suffix. */
  public static Optional<Property> find(String name) {
    return request(name).map(Request::property);
  }

  /**
   * The values of a named property or derivative. The derivative of value i by the amount of
   * compound j is at index j n + i.
   *
   * @param root of the pure compounds to which activities and excess properties refer
   */
  public static double[] evaluate(String name, PhaseState state, Root root) {
    Request request = request(name).orElseThrow(() -> unknown(name));
    double[] result =
        request.property() == LOG_FUGACITY_COEFFICIENT
            ? state.lnPhi(request.derivative())
            : byFormula(request, state, root);
    for (double value : result) {
      if (!Double.isFinite(value)) {
        throw new PropertyUnavailableException(
            "%s has no finite value at %s K and %s Pa"
                .formatted(
                    request.name(),
                    Numbers.brief(state.temperature()),
                    Numbers.brief(state.pressure())));
      }
    }
    return result;
  }

  private static double[] byFormula(Request request, PhaseState state, Root root) {
    Property property = request.property();
    Derivative derivative = request.derivative();
    int values = property.kind == Kind.PER_COMPOUND ? state.size() : 1;
    int directions = derivative.isByComposition() ? state.size() : 1;
    // By moles an extensive property is differentiated as a total, which adds its molar value.
    boolean total = derivative == Derivative.MOLES && property.kind == Kind.EXTENSIVE;
    double[] result = new double[values * directions];
    Unmixed unmixed = new Unmixed(state, root);
    for (int j = 0; j < directions; j++) {
      Variation at = new Variation(state, derivative, j, unmixed);
      for (int i = 0; i < values; i++) {
        Jet jet = property.formula(at, i);
        result[j * values + i] =
            derivative == Derivative.NONE ? jet.value() : jet.first() + (total ? jet.value() : 0);
      }
    }
    return result;
  }

  private static Optional<Request> request(String name) {
    Request exact = BY_NAME.get(name);
    return Optional.ofNullable(exact != null ? exact : BY_NAME.get(name.toLowerCase(Locale.ROOT)));
  }

  private static InvalidInputException unknown(String name) {
    List<String> names = REQUESTS.stream().map(Request::name).toList();
    return new InvalidInputException(Suggestions.unknown("property", name, names));
  }
}
