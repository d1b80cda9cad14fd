package org.fugax.phase;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.eos.IdealGas;
import org.fugax.eos.Shift;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.text.Numbers;
import org.fugax.transport.Fluid;
import org.fugax.transport.Flux;
import org.jspecify.annotations.Nullable;

/**
 * One phase, in molar SI units, with the volume translation applied. It is immutable: each group of
 * properties is computed when first asked for, into an object with final fields only, so a race
 * between threads at worst computes it twice.
 */
public final class PhaseState implements Fluid {
  /** Only a liquid this rich in a compound is judged by its triple point. */
  private static final double NEARLY_PURE = 0.9;

  /** Allows for a lower freezing point: this share of it per unit of solute. */
  private static final double DEPRESSION = 0.4;

  /** K. It keeps water at 0 C, just under its triple point, from a warning. */
  private static final double TRIPLE_POINT_MARGIN = 0.02;

  private record Thermal(
      double enthalpy,
      double entropy,
      double cp,
      double cv,
      double volumeByT,
      double volumeByP,
      double enthalpyByP) {}

  /** An array or matrix behind a final field. */
  private record Frozen<T>(T value) {}

  private static final int BY_T = 0;
  private static final int BY_P = 1;
  private static final int PARTIAL_VOLUME = 2;

  private final PhaseModel model;
  private final double temperature;
  private final double pressure;
  private final double[] x;
  private final double packing;
  private final Shift shift;
  private final double volume;
  private @Nullable Frozen<double[]> lnPhi;
  private @Nullable Thermal thermal;
  private @Nullable Frozen<double[][]> slopes;
  private @Nullable Frozen<double[]> byMoles;

  PhaseState(
      PhaseModel model,
      double temperature,
      double pressure,
      double[] x,
      double packing,
      double untranslatedVolume) {
    this.model = model;
    this.temperature = temperature;
    this.pressure = pressure;
    this.x = x;
    this.packing = packing;
    shift = model.eos().volumeShift().of(x, temperature, pressure);
    volume = untranslatedVolume - shift.value();
  }

  @Override
  public double temperature() {
    return temperature;
  }

  @Override
  public double pressure() {
    return pressure;
  }

  public int size() {
    return x.length;
  }

  public double[] composition() {
    return x.clone();
  }

  @Override
  public double moleFraction(int compound) {
    return x[compound];
  }

  @Override
  public double volume() {
    return volume;
  }

  /** The equation's own, with which the solvers work. */
  public double untranslatedVolume() {
    return volume + shift.value();
  }

  public double compressibilityFactor() {
    return pressure * volume / (gasConstant() * temperature);
  }

  /** Says so if this phase, as a liquid, would freeze: nearly pure, and below its triple point. */
  public Optional<String> freezingWarning() {
    for (int i = 0; i < x.length; i++) {
      Compound compound = model.eos().compounds().get(i);
      double triplePoint = compound.get(Constant.TRIPLE_POINT).orElse(0);

      if (x[i] > NEARLY_PURE
          && temperature < triplePoint * (1 - DEPRESSION * (1 - x[i])) - TRIPLE_POINT_MARGIN) {
        return Optional.of(
            "%s freezes below about %s K, and solids are not modelled: this liquid is supercooled"
                .formatted(compound.name(), Numbers.brief(triplePoint)));
      }
    }
    return Optional.empty();
  }

  public List<String> warnings() {
    List<String> limits = model.eos().warnings(temperature, pressure, x);
    List<String> doubts = HeatCapacityCheck.warnings(this, thermal().cv());
    return doubts.isEmpty() ? limits : Stream.concat(limits.stream(), doubts.stream()).toList();
  }

  public double[] lnPhi() {
    return sharedLnPhi().clone();
  }

  public double lnPhi(int compound) {
    return sharedLnPhi()[compound];
  }

  public double lnPhiByTemperature(int compound) {
    return slopes()[BY_T][compound];
  }

  public double lnPhiByPressure(int compound) {
    return slopes()[BY_P][compound];
  }

  /** n d(ln phi_i)/dn_j. */
  public double lnPhiByMoles(int i, int j) {
    Frozen<double[]> known = byMoles;
    if (known == null) {
      known = new Frozen<>(read(PhaseEvaluator::lnPhiByMoles));
      byMoles = known;
    }
    return known.value()[j * x.length + i];
  }

  /** All of ln phi or of one of its derivatives, in a new array: what solvers ask for most. */
  double[] lnPhi(Derivative derivative) {
    return switch (derivative) {
      case NONE -> lnPhi();
      case TEMPERATURE -> read(this::readLnPhiByTemperature);
      case PRESSURE -> read(this::readLnPhiByPressure);
      case MOLES, MOLE_FRACTION -> read(PhaseEvaluator::lnPhiByMoles);
    };
  }

  public double partialVolume(int compound) {
    return slopes()[PARTIAL_VOLUME][compound];
  }

  public double volumeByTemperature() {
    return thermal().volumeByT();
  }

  @Override
  public double volumeByPressure() {
    return thermal().volumeByP();
  }

  public double enthalpyByPressure() {
    return thermal().enthalpyByP();
  }

  public double residualEnthalpy() {
    return thermal().enthalpy();
  }

  public double residualEntropy() {
    return thermal().entropy();
  }

  public double residualCp() {
    return thermal().cp();
  }

  public double enthalpy() {
    return idealGas().enthalpy(temperature, x) + residualEnthalpy();
  }

  public double entropy() {
    return idealGas().entropy(temperature, pressure, x) + residualEntropy();
  }

  public double internalEnergy() {
    return enthalpy() - pressure * volume;
  }

  public double gibbsEnergy() {
    return enthalpy() - temperature * entropy();
  }

  public double cp() {
    return idealGas().cp(temperature, x) + residualCp();
  }

  public double cv() {
    return idealGas().cp(temperature, x) - gasConstant() + thermal().cv();
  }

  /** kg/mol. */
  public double molarMass() {
    return idealGas().molarMass(x);
  }

  /** m/s. */
  public double speedOfSound() {
    double square = -volume * volume * cp() / (cv() * volumeByPressure() * molarMass());
    if (!(square > 0 && Double.isFinite(square))) {
      throw new PropertyUnavailableException(
          "there is no speed of sound at %s K and %s Pa, where the model gives Cp = %s and Cv = %s J/(mol K)"
              .formatted(
                  Numbers.brief(temperature),
                  Numbers.brief(pressure),
                  Numbers.brief(cp()),
                  Numbers.brief(cv())));
    }
    return Math.sqrt(square);
  }

  /** dT/dP at fixed enthalpy, K/Pa. */
  public double jouleThomson() {
    return -enthalpyByPressure() / cp();
  }

  /** Pa s. */
  public double viscosity() {
    return model.transport().of(Flux.VISCOSITY, this);
  }

  /** W/(m K). */
  public double thermalConductivity() {
    return model.transport().of(Flux.CONDUCTIVITY, this);
  }

  /** Against another phase of the same model, N/m. */
  public double surfaceTension(PhaseState other) {
    return model.transport().surfaceTension(this, other);
  }

  /** The model's, J/(mol K). */
  public double gasConstant() {
    return model.eos().gasConstant();
  }

  public PhaseModel model() {
    return model;
  }

  IdealGas idealGas() {
    return model.idealGas();
  }

  double[] readLnPhi(PhaseEvaluator evaluator) {
    double[] values = new double[x.length];
    evaluator.lnPhi(values);
    double scale = pressure / (gasConstant() * temperature);
    for (int i = 0; i < values.length; i++) {
      values[i] -= shiftOf(i).mean() * scale;
    }
    lnPhi = new Frozen<>(values);
    return values;
  }

  private double[] readLnPhiByTemperature(PhaseEvaluator evaluator) {
    double[] values = new double[x.length];
    evaluator.lnPhiByTemperature(values);
    double scale = pressure / (gasConstant() * temperature * temperature);
    for (int i = 0; i < values.length; i++) {
      Shift own = shiftOf(i);
      values[i] += (own.mean() - temperature * own.meanByT()) * scale;
    }
    return values;
  }

  private double[] readLnPhiByPressure(PhaseEvaluator evaluator) {
    double[] values = new double[x.length];
    evaluator.lnPhiByPressure(values);
    double scale = 1 / (gasConstant() * temperature);
    for (int i = 0; i < values.length; i++) {
      values[i] -= shiftOf(i).value() * scale;
    }
    return values;
  }

  private Frozen<double[][]> readSlopes(PhaseEvaluator evaluator) {
    double[][] rows = new double[3][];
    rows[BY_T] = readLnPhiByTemperature(evaluator);
    rows[BY_P] = readLnPhiByPressure(evaluator);
    rows[PARTIAL_VOLUME] = new double[x.length];
    evaluator.partialVolumes(rows[PARTIAL_VOLUME]);
    for (int i = 0; i < x.length; i++) {
      rows[PARTIAL_VOLUME][i] -= shiftOf(i).value();
    }
    return new Frozen<>(rows);
  }

  private Shift shiftOf(int compound) {
    return model.eos().volumeShift().of(compound, temperature, pressure);
  }

  private Thermal readThermal(PhaseEvaluator evaluator) {
    double cvOfShift =
        shift.isConstant()
            ? 0
            : shift.cv(
                temperature,
                pressure,
                evaluator.pressureByTemperature(),
                evaluator.pressureByVolume());
    return new Thermal(
        evaluator.residualEnthalpy() + shift.enthalpy(temperature, pressure),
        evaluator.residualEntropy() + shift.entropy(pressure),
        evaluator.residualCp() + shift.cp(temperature, pressure),
        evaluator.residualCv() + cvOfShift,
        evaluator.volumeByTemperature() - shift.byT(),
        evaluator.volumeByPressure() - shift.byP(),
        evaluator.enthalpyByPressure() - (shift.value() - temperature * shift.byT()));
  }

  private double[] sharedLnPhi() {
    Frozen<double[]> known = lnPhi;
    return known == null ? read(this::readLnPhi) : known.value();
  }

  private Thermal thermal() {
    Thermal known = thermal;
    if (known == null) {
      known = read(this::readThermal);
      thermal = known;
    }
    return known;
  }

  private double[][] slopes() {
    Frozen<double[][]> known = slopes;
    if (known == null) {
      known = read(this::readSlopes);
      slopes = known;
    }
    return known.value();
  }

  private <T> T read(Function<PhaseEvaluator, T> reading) {
    return model.read(temperature, pressure, x, packing, reading);
  }
}
