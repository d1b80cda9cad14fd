package org.fugax.phase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fugax.compound.IdealGasCp;
import org.fugax.eos.Root;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.math.Jet;
import org.fugax.text.Numbers;
import org.fugax.text.Suggestions;
import org.fugax.transport.Flux;

/**
 * The one table of what a compound alone has at a temperature or a pressure, with the names and
 * units of CAPE-OPEN 1.1. Each has its derivative by that variable, along the saturation curve.
 */
public enum PureProperty {
  IDEAL_GAS_HEAT_CAPACITY("idealGasHeatCapacity", "J/(mol K)"),
  IDEAL_GAS_ENTHALPY("idealGasEnthalpy", "J/mol"),
  IDEAL_GAS_ENTROPY("idealGasEntropy", "J/(mol K)"),
  VIRIAL_COEFFICIENT("virialCoefficient", "m3/mol"),
  VAPOR_PRESSURE("vaporPressure", "Pa"),
  HEAT_OF_VAPORIZATION("heatOfVaporization", "J/mol"),
  VOLUME_OF_VAPORIZATION("volumeChangeUponVaporization", "m3/mol"),
  LIQUID_VOLUME("volumeOfLiquid", "m3/mol"),
  LIQUID_HEAT_CAPACITY("heatCapacityOfLiquid", "J/(mol K)"),
  VAPOR_FUGACITY_COEFFICIENT("fugacityCoefficientOfVapor", ""),
  VAPOR_VISCOSITY("viscosityOfVapor", "Pa s"),
  LIQUID_VISCOSITY("viscosityOfLiquid", "Pa s"),
  VAPOR_CONDUCTIVITY("thermalConductivityOfVapor", "W/(m K)"),
  LIQUID_CONDUCTIVITY("thermalConductivityOfLiquid", "W/(m K)"),
  SURFACE_TENSION("surfaceTensionSatLiquid", "N/m"),
  BOILING_POINT("boilingPointTemperature", "K");

  /** Pa. Here the third virial coefficient is lost in rounding. */
  private static final double THIN = 1e-20;

  /** The step of a central difference, as a part of the temperature. */
  private static final double STEP = 1e-5;

  private final String id;
  private final String unit;

  PureProperty(String id, String unit) {
    this.id = id;
    this.unit = unit;
  }

  public String id() {
    return id;
  }

  public String unit() {
    return unit;
  }

  public boolean isOfPressure() {
    return this == BOILING_POINT;
  }

  public boolean needsIdealGasCp() {
    return compareTo(IDEAL_GAS_ENTROPY) <= 0 || this == LIQUID_HEAT_CAPACITY;
  }

  public boolean needsMolarMass() {
    return compareTo(VAPOR_VISCOSITY) >= 0 && compareTo(LIQUID_CONDUCTIVITY) <= 0;
  }

  /** The name of its derivative. */
  public String slopeId() {
    return id.concat((isOfPressure() ? Derivative.PRESSURE : Derivative.TEMPERATURE).suffix);
  }

  /** The values, then their derivatives. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    List.of(values()).forEach(property -> names.add(property.id));
    List.of(values()).forEach(property -> names.add(property.slopeId()));
    return names;
  }

  /** The property of a name in any letter case, with or without its derivative's suffix. */
  public static Optional<PureProperty> find(String name) {
    for (PureProperty property : values()) {
      if (property.id.equalsIgnoreCase(name) || property.slopeId().equalsIgnoreCase(name)) {
        return Optional.of(property);
      }
    }
    return Optional.empty();
  }

  public static PureProperty require(String name) {
    return find(name)
        .orElseThrow(
            () -> new InvalidInputException(Suggestions.unknown("property", name, names())));
  }

  /** At a temperature in K or a pressure in Pa, where boiling gives the vapor, then the liquid. */
  public static double evaluate(
      String name,
      PhaseModel model,
      int compound,
      double condition,
      Supplier<List<PhaseState>> boiling) {
    PureProperty property = require(name);
    boolean slope = !property.id.equalsIgnoreCase(name);
    Jet jet =
        switch (property) {
          case IDEAL_GAS_HEAT_CAPACITY, IDEAL_GAS_ENTHALPY, IDEAL_GAS_ENTROPY ->
              property.ideal(model.idealGas().of(compound), condition);
          case VIRIAL_COEFFICIENT -> virial(model, compound, condition);
          case VAPOR_VISCOSITY -> dilute(Flux.VISCOSITY, model, compound, condition);
          case VAPOR_CONDUCTIVITY -> dilute(Flux.CONDUCTIVITY, model, compound, condition);
          default -> property.saturated(boiling.get(), compound, slope);
        };
    double value = slope ? jet.first() : jet.value();
    if (!Double.isFinite(value)) {
      throw new PropertyUnavailableException(
          "%s has no finite value at %s %s"
              .formatted(name, Numbers.brief(condition), property.isOfPressure() ? "Pa" : "K"));
    }
    return value;
  }

  private Jet ideal(IdealGasCp gas, double t) {
    return switch (this) {
      case IDEAL_GAS_HEAT_CAPACITY -> new Jet(gas.cp(t), gas.slope(t), 0);
      case IDEAL_GAS_ENTHALPY -> new Jet(gas.enthalpy(t), gas.cp(t), 0);
      default -> new Jet(gas.entropy(t), gas.cp(t) / t, 0);
    };
  }

  /** In a thin gas ln phi = B P/(R T), and dH/dP = B - T dB/dT. */
  private static Jet virial(PhaseModel model, int compound, double t) {
    double[] x = new double[model.eos().size()];
    x[compound] = 1;
    PhaseState gas = model.state(t, THIN, x, Root.VAPOR);
    double b = gas.gasConstant() * t * gas.lnPhiByPressure(compound);
    return new Jet(b, (b - gas.enthalpyByPressure()) / t, 0);
  }

  private static Jet dilute(Flux flux, PhaseModel model, int compound, double t) {
    double rise =
        model.transport().dilute(flux, compound, t * (1 + STEP))
            - model.transport().dilute(flux, compound, t * (1 - STEP));
    return new Jet(model.transport().dilute(flux, compound, t), rise / (2 * STEP * t), 0);
  }

  private Jet saturated(List<PhaseState> phases, int compound, boolean withSlope) {
    PhaseState vapor = phases.get(0);
    PhaseState liquid = phases.get(1);
    // Clapeyron's dP/dT.
    double rise =
        (vapor.residualEnthalpy() - liquid.residualEnthalpy())
            / (vapor.temperature() * (vapor.volume() - liquid.volume()));
    Curve curve = new Curve(rise, withSlope);
    return switch (this) {
      case VAPOR_PRESSURE -> new Jet(vapor.pressure(), rise, 0);
      case BOILING_POINT -> new Jet(vapor.temperature(), 1 / rise, 0);
      case HEAT_OF_VAPORIZATION ->
          curve
              .of(vapor, Variation::residualEnthalpy)
              .minus(curve.of(liquid, Variation::residualEnthalpy));
      case VOLUME_OF_VAPORIZATION ->
          curve.of(vapor, Variation::volume).minus(curve.of(liquid, Variation::volume));
      case LIQUID_VOLUME -> curve.of(liquid, Variation::volume);
      case LIQUID_HEAT_CAPACITY -> curve.of(liquid, at -> at.differenced(PhaseState::cp));
      case LIQUID_VISCOSITY -> curve.of(liquid, at -> at.differenced(PhaseState::viscosity));
      case LIQUID_CONDUCTIVITY ->
          curve.of(liquid, at -> at.differenced(PhaseState::thermalConductivity));
      case SURFACE_TENSION -> {
        Jet byVapor = curve.of(vapor, at -> at.differenced(liquid::surfaceTension));
        Jet byLiquid = curve.of(liquid, at -> at.differenced(vapor::surfaceTension));
        yield new Jet(byVapor.value(), byVapor.first() + byLiquid.first(), 0);
      }
      default -> curve.of(vapor, at -> at.lnPhi(compound).exp());
    };
  }

  /** The saturation curve at one point, where its pressure rises by so many Pa/K. */
  private record Curve(double rise, boolean withSlope) {
    Jet of(PhaseState state, Function<Variation, Jet> quantity) {
      Unmixed itself = new Unmixed(state, Root.STABLE);
      if (!withSlope) {
        return quantity.apply(new Variation(state, Derivative.NONE, 0, itself));
      }
      Jet byT = quantity.apply(new Variation(state, Derivative.TEMPERATURE, 0, itself));
      Jet byP = quantity.apply(new Variation(state, Derivative.PRESSURE, 0, itself));
      return new Jet(byT.value(), byT.first() + rise * byP.first(), 0);
    }
  }
}
