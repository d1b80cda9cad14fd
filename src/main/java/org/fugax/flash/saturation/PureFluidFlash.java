package org.fugax.flash.saturation;

import java.util.Optional;
import org.fugax.eos.CriticalState;
import org.fugax.eos.Saturation;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.FalsePosition;

/**
 * A pure compound at T or P with a vapor fraction. The model gives the vapor pressure, and false
 * position inverts it in Tc/T, in which ln P is nearly straight (Clausius and Clapeyron).
 */
public final class PureFluidFlash {
  private enum Status {
    SOLVED,
    SUPERCRITICAL,
    OUT_OF_RANGE,
    NO_LIQUID,
    MODEL_UNDEFINED
  }

  /** A boiling point whose vapor pressure is off by more than this share is not one. */
  private static final double PRESSURE_TOLERANCE = 1e-10;

  /** Within this share of Tc the model may find no two phases, for rounding alone. */
  private static final double CRITICAL_ROUNDING = 1e-9;

  /** A typical d ln P/d ln T at the critical point, which bridges that last interval. */
  private static final double CRITICAL_SLOPE = 6;

  /** Below the usual -d ln P/d(Tc/T), so that a step by this slope mostly brackets the root. */
  private static final double LOW_SLOPE = 5;

  /** Such a step in Tc/T is at least this long, and at most this share of Tc/T. */
  private static final double SHORTEST_STEP = 1e-6;

  private static final double MAX_RELATIVE_STEP = 0.3;
  private static final int MAX_BRACKETING_STEPS = 200;

  /** False position ends at rounding: this residual in ln P, or a bracket of so many ulps. */
  private static final double LN_P_TOLERANCE = 1e-14;

  private static final int BRACKET_ULPS = 4;
  private static final int MAX_ITERATIONS = 60;

  /** In Pa. It keeps the logarithm finite where the vapor pressure underflows. */
  private static final double LEAST_PRESSURE = 1e-200;

  private final Workspace workspace;
  private final Feed feed;
  private final CriticalState critical;
  private final FalsePosition bracket = new FalsePosition();

  /** The state last evaluated on the saturation curve. */
  private double temperature;

  private double pressure;
  private double liquidPacking;
  private double vaporPacking;

  public PureFluidFlash(Workspace workspace, Feed feed) {
    this.workspace = workspace;
    this.feed = feed;
    critical = feed.components.model.criticalPoint(0);
  }

  /** Writes the vapor and the liquid into the set; false if the compound does not boil there. */
  public boolean trySolve(Axis fixed, double position, double fraction, PhaseSet set) {
    return attempt(fixed, position, fraction, set) == Status.SOLVED;
  }

  /** The same as {@link #trySolve}, where a failure is the user's error. */
  public void solve(Axis fixed, double position, double fraction, PhaseSet set) {
    Status status = attempt(fixed, position, fraction, set);
    if (status != Status.SOLVED) {
      throw new NoSolutionException(explain(status, fixed, position));
    }
  }

  private String explain(Status failure, Axis fixed, double position) {
    String name = feed.components.model.compounds().get(0).name();
    String asked = fixed.quantity.describe(position);
    return switch (failure) {
      case SUPERCRITICAL ->
          "%s does not boil at %s, above its critical point, %s"
              .formatted(name, asked, fixed.quantity.format(criticalValue(fixed)));
      case OUT_OF_RANGE ->
          "at %s %s boils outside the supported range, which begins at %s and %s"
              .formatted(
                  asked,
                  name,
                  Quantity.TEMPERATURE.format(feed.components.lowest(Axis.TEMPERATURE)),
                  Quantity.PRESSURE.format(Axis.PRESSURE.lowest));
      case NO_LIQUID ->
          "in this model %s has no liquid at %s; choose another model or alpha"
              .formatted(name, Quantity.TEMPERATURE.describe(temperature));
      default -> workspace.isotherm.whyUndefined();
    };
  }

  private double criticalValue(Axis axis) {
    return axis == Axis.TEMPERATURE ? critical.temperature() : critical.pressure();
  }

  private Status attempt(Axis fixed, double position, double fraction, PhaseSet set) {
    if (position > criticalValue(fixed)) {
      return Status.SUPERCRITICAL;
    }
    Status status = fixed == Axis.TEMPERATURE ? saturateAt(position) : findBoilingPoint(position);
    if (status != Status.SOLVED) {
      return status;
    }
    set.temperature = temperature;
    set.pressure = pressure;
    if (fixed == Axis.PRESSURE && Math.abs(pressure / position - 1) < PRESSURE_TOLERANCE) {
      set.pressure = position;
    }
    if (fixed.of(set) != position || !Axis.PRESSURE.contains(set.pressure)) {
      return Status.OUT_OF_RANGE;
    }
    set.setFeed(feed);
    set.count = 2;
    set.restricted = false;
    for (int k = 0; k < 2; k++) {
      set.fraction[k] = k == 0 ? fraction : 1 - fraction;
      set.x[k][0] = 1;
      set.packing[k] = k == 0 ? vaporPacking : liquidPacking;
      set.volume[k] = workspace.mixed(feed.z).covolume() / set.packing[k];
    }
    return Status.SOLVED;
  }

  private Status saturateAt(double newTemperature) {
    temperature = newTemperature;
    if (!workspace.isotherm.trySet(temperature)) {
      return Status.MODEL_UNDEFINED;
    }
    Optional<Saturation> saturation = workspace.isotherm.saturation(0);
    if (saturation.isPresent()) {
      liquidPacking = saturation.get().liquidPacking();
      vaporPacking = saturation.get().vaporPacking();
      pressure = saturation.get().pressure();
      return Status.SOLVED;
    }
    if (temperature < critical.temperature() * (1 - CRITICAL_ROUNDING)) {
      return Status.NO_LIQUID;
    }
    // Within rounding of the critical point the two phases are the critical fluid.
    liquidPacking = feed.criticalPacking();
    vaporPacking = liquidPacking;
    pressure = critical.pressure() * Math.pow(temperature / critical.temperature(), CRITICAL_SLOPE);
    return Status.SOLVED;
  }

  /** Cools from Tc to a bracket, and narrows that. With no bracket it ends at the lowest T. */
  private Status findBoilingPoint(double wanted) {
    double tc = critical.temperature();
    double coldest = tc / feed.components.lowest(Axis.TEMPERATURE);
    double warm = 1;
    double warmResidual = Math.log(critical.pressure() / wanted);
    double cold = warm;
    double residual = warmResidual;
    for (int count = 0; count < MAX_BRACKETING_STEPS && residual > 0 && cold < coldest; count++) {
      warm = cold;
      warmResidual = residual;
      double step = Math.max(residual / LOW_SLOPE, SHORTEST_STEP);
      cold = Math.min(cold + Math.min(step, MAX_RELATIVE_STEP * cold), coldest);
      Status status = saturateAt(tc / cold);
      if (status != Status.SOLVED) {
        return status;
      }
      residual = lnPressureOver(wanted);
    }
    bracket.start(warm, warmResidual, cold, residual);
    boolean open = residual < -LN_P_TOLERANCE;
    for (int count = 0; count < MAX_ITERATIONS && open; count++) {
      cold = bracket.next();
      Status status = saturateAt(tc / cold);
      if (status != Status.SOLVED) {
        return status;
      }
      residual = lnPressureOver(wanted);
      bracket.update(cold, residual);
      open = Math.abs(residual) > LN_P_TOLERANCE && bracket.width() > BRACKET_ULPS * Math.ulp(cold);
    }
    return saturateAt(tc / cold);
  }

  private double lnPressureOver(double wanted) {
    return Math.log(Math.max(pressure, LEAST_PRESSURE) / wanted);
  }
}
