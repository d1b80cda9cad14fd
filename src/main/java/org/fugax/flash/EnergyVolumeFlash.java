package org.fugax.flash;

import static org.fugax.eos.Physics.R;
import static org.fugax.flash.EnergyVolumeNewton.LOOSE_TOLERANCE;
import static org.fugax.flash.EnergyVolumeNewton.TOLERANCE;
import static org.fugax.flash.PropertyFlash.HIGHEST_START_PRESSURE;
import static org.fugax.flash.PropertyFlash.START_TEMPERATURE;

import org.fugax.flash.OuterBracket.Point;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.PhaseRestriction;
import org.fugax.phase.PhaseAtVolume;
import org.jspecify.annotations.Nullable;

/**
 * The UV flash. One phase is solved directly, in T at the given volume. More need two searches, one
 * nested in the other. Along P, with U met at each step, a liquid stays in range; along T, with V
 * met at each step, a jump is well conditioned, since a trace of vapor holds much volume and no
 * energy. The limits are empirical.
 */
final class EnergyVolumeFlash {
  /** The kinds of nested search, by their outer variable. */
  private enum Nesting {
    /** It stops at the first state inside a discontinuity, which is better followed along T. */
    PRESSURE_UNTIL_JUMP,
    PRESSURE,
    /** It keeps the state's forced choice of phases. */
    PRESSURE_WITH_CHOICE,
    TEMPERATURE
  }

  private static final int MAX_STEPS = 70;
  private static final int MAX_ONE_PHASE_STEPS = 20;

  /** Inner searches that may miss; each is dear, and more would not help. */
  private static final int MAX_MISSES = 6;

  /** Of a lone phase's U, which leaves room for the rounding of its TP flash. */
  private static final double ONE_PHASE_TOLERANCE = 0.2 * TOLERANCE;

  /** A TP flash whose packing differs from the lone phase's by more than this has another root. */
  private static final double OTHER_ROOT_CHANGE = 2e-3;

  /** So has one that differs by more than this, if the isotherm has a loop. */
  private static final double NEAR_CRITICAL_CHANGE = 1e-7;

  private final Workspace workspace;
  private final Components components;
  private final IsothermalFlash flash;
  private final StateSearch search;
  private final EnergyVolumeNewton newton;
  private final BulkResponse response;
  private final Extrapolation extrapolation;
  private final PhaseAtVolume isochore;

  /** The answer, or the state nearest to it so far. */
  private final PhaseSet best;

  /** Unless it is empty, the last state in which the inner search was solved. */
  private final PhaseSet lastSolved;

  /** One phase within microkelvins of its critical point, for when no split can be resolved. */
  private final PhaseSet nearCritical;

  /** The last states with too small and with too large a volume, unless they are empty. */
  private final PhaseSet[] sides;

  private double energy;
  private double volume;

  /** The last T that was tried for the feed as one phase. */
  private double onePhaseTemperature;

  EnergyVolumeFlash(
      Workspace workspace,
      IsothermalFlash flash,
      StateSearch search,
      EnergyVolumeNewton newton,
      BulkResponse response) {
    this.workspace = workspace;
    this.flash = flash;
    this.search = search;
    this.newton = newton;
    this.response = response;
    components = workspace.components;
    extrapolation = new Extrapolation(workspace);
    isochore = new PhaseAtVolume(workspace.isotherm, components.idealGas);
    best = new PhaseSet(workspace.size);
    lastSolved = new PhaseSet(workspace.size);
    nearCritical = new PhaseSet(workspace.size);
    sides = new PhaseSet[] {new PhaseSet(workspace.size), new PhaseSet(workspace.size)};
  }

  /** For U in J/mol and V in m3/mol. The state has the feed, and gets the answer. */
  Outcome solve(double specifiedEnergy, double specifiedVolume, Iterate state) {
    energy = specifiedEnergy;
    volume = specifiedVolume;
    nearCritical.count = 0;
    for (PhaseSet side : sides) {
      side.count = 0;
    }
    best.setFeed(state.set.feed());
    Outcome outcome = solveOnePhase(best.feed().z);
    if (outcome.isMiss()) {
      outcome = solveSplit(state).orElse(() -> solveWithChoiceOfSide(state));
    }
    if (outcome.isSolved()) {
      state.set.copyFrom(best.restricted ? unrestrictedOrBest() : best);
    }
    if (!outcome.isMiss()) {
      return outcome;
    }
    // Where Newton's method led out of the model, that is the likelier cause.
    if (!workspace.isotherm.trySet(onePhaseTemperature)) {
      return Outcome.refused(workspace.isotherm.whyUndefined());
    }
    PhaseRestriction limit = flash.restriction;
    boolean restricted = limit.hasForcedChoice() || limit.maxPhases() == 1;
    return Refusals.noEnergyAndVolume(components, energy, volume, restricted);
  }

  /** Newton's method on T for the feed as one phase, which stands if a TP flash there agrees. */
  private Outcome solveOnePhase(double[] z) {
    double t = components.clamp(Axis.TEMPERATURE, START_TEMPERATURE);
    for (int count = 0; count < MAX_ONE_PHASE_STEPS; count++) {
      onePhaseTemperature = t;
      if (!workspace.isotherm.trySet(t) || !isochore.solve(z, volume)) {
        break;
      }
      double excess = isochore.internalEnergy(z) - energy;
      if (Math.abs(excess) < ONE_PHASE_TOLERANCE * Target.energyScale(energy, t)) {
        return confirmOnePhase(t, isochore.pressure(), isochore.packing());
      }
      double next = t - excess / Math.max(isochore.cv(z), R);
      t = components.clamp(Axis.TEMPERATURE, Math.max(next, 0.5 * t));
    }
    return Outcome.NOT_FOUND;
  }

  private Outcome confirmOnePhase(double temperature, double pressure, double packing) {
    if (!Axis.PRESSURE.contains(pressure)) {
      return Outcome.NOT_FOUND;
    }
    best.temperature = temperature;
    best.pressure = pressure;
    Outcome flashed = flash.solve(best);
    if (flashed.isFailure()) {
      return flashed;
    }
    double change = Math.abs(best.packing[0] / packing - 1);
    if (best.count > 1 || change > OTHER_ROOT_CHANGE) {
      return Outcome.NOT_FOUND;
    }
    boolean insideDome = change > NEAR_CRITICAL_CHANGE && workspace.hasOtherRoot(best, 0);
    // At a critical point P cannot tell the volume as well as the specification does.
    workspace.evaluateAt(best, 0, packing);
    nearCritical.copyFrom(best);
    return Outcome.solvedIf(!insideDome);
  }

  private Outcome solveSplit(Iterate state) {
    Outcome outcome = solveAlongPressure(Nesting.PRESSURE_UNTIL_JUMP, state);
    boolean stoppedAtJump = state.inDiscontinuity;
    outcome = outcome.orElse(() -> solveAlongTemperature(state));
    if (outcome.isMiss() && stoppedAtJump) {
      outcome =
          solveAlongPressure(Nesting.PRESSURE, state).orElse(() -> solveAlongTemperature(state));
    }
    if (outcome.isMiss() && nearCritical.count > 0) {
      best.copyFrom(nearCritical);
      return Outcome.SOLVED;
    }
    return outcome;
  }

  private Outcome solveAlongPressure(Nesting nesting, Iterate state) {
    double t = components.clamp(Axis.TEMPERATURE, START_TEMPERATURE);
    state.restart(Axis.TEMPERATURE, t);
    state.set.pressure =
        components.clamp(Axis.PRESSURE, Math.min(R * t / volume, HIGHEST_START_PRESSURE));
    return solveNested(nesting, state);
  }

  /** From where the search along P ended. */
  private Outcome solveAlongTemperature(Iterate state) {
    if (lastSolved.count == 0) {
      return Outcome.NOT_FOUND;
    }
    state.set.copyFrom(lastSolved);
    return solveNested(Nesting.TEMPERATURE, state);
  }

  /** V can jump between forced choices of phases; the choice on either side is taken into it. */
  private Outcome solveWithChoiceOfSide(Iterate state) {
    for (PhaseSet side : sides) {
      if (side.count == 0) {
        continue;
      }
      state.set.copyFrom(side);
      state.set.restricted = true;
      best.copyFrom(side);
      Outcome outcome =
          Outcome.solvedIf(newton.solve(energy, volume, best))
              .orElse(() -> solveNested(Nesting.PRESSURE_WITH_CHOICE, state))
              .andThen(() -> flash.lossOf(best).requireBelow(Double.POSITIVE_INFINITY));
      if (!outcome.isMiss()) {
        return outcome;
      }
    }
    return Outcome.NOT_FOUND;
  }

  /** A poor choice of phases can meet U and V close by a state that needs no choice. */
  private PhaseSet unrestrictedOrBest() {
    for (PhaseSet side : sides) {
      if (side.count > 1
          && !side.restricted
          && newton.solve(energy, volume, side)
          && flash.isAlmostStable(side)) {
        return side;
      }
    }
    return best;
  }

  /** The outer search, from the given state. */
  private Outcome solveNested(Nesting nesting, Iterate state) {
    PhaseSet set = state.set;
    Axis outer = nesting == Nesting.TEMPERATURE ? Axis.TEMPERATURE : Axis.PRESSURE;
    boolean keepsChoice = nesting == Nesting.PRESSURE_WITH_CHOICE;
    OuterBracket bracket = new OuterBracket(components, outer);
    lastSolved.count = 0;
    extrapolation.reset();
    int misses = 0;
    Point last = null;
    double leastError = LOOSE_TOLERANCE;
    for (int step = 0; step < MAX_STEPS && misses < MAX_MISSES; step++) {
      Outcome inner = solveInner(outer, keepsChoice, state);
      if (inner.isFailure()) {
        return inner;
      }
      boolean met = inner.isSolved() || search.choices.takeFallback(state).isSolved();
      // Along P, a state at the end of the range of T still shows the way.
      boolean missed = !met && (inner.kind() == Outcome.Kind.IN_GAP || outer == Axis.TEMPERATURE);
      if (missed && ++misses <= MAX_MISSES / 2 && lastSolved.count > 0) {
        // A state that misses one value says little about the other; go back half of the way.
        double halfway = Math.sqrt(outer.of(set) * outer.of(lastSolved));
        set.copyFrom(lastSolved);
        outer.set(set, halfway);
        continue;
      }
      last = measure(outer, set, met && !state.inDiscontinuity, last);
      if (met) {
        lastSolved.copyFrom(set);
        extrapolation.offer(set, last.residual());
        if (Math.abs(last.residual()) < leastError) {
          leastError = Math.abs(last.residual());
          best.copyFrom(set);
        }
        if (outer == Axis.PRESSURE && !keepsChoice) {
          sides[last.residual() > 0 ? 1 : 0].copyFrom(set);
        }
      }
      double next = bracket.next(last, step, set.restricted && !keepsChoice);
      if (leastError < TOLERANCE || next == last.position()) {
        break;
      }
      if (nesting == Nesting.PRESSURE_UNTIL_JUMP && met && state.inDiscontinuity) {
        return Outcome.NOT_FOUND;
      }
      outer.set(set, next);
    }
    return Outcome.solvedIf(leastError < LOOSE_TOLERANCE || finishFromNearest());
  }

  /** Meets U by T at the state's P, or V by P at its T. */
  private Outcome solveInner(Axis outer, boolean keepsChoice, Iterate state) {
    Target target =
        outer == Axis.PRESSURE
            ? new Target(Axis.TEMPERATURE, Quantity.INTERNAL_ENERGY, energy)
            : new Target(Axis.PRESSURE, Quantity.VOLUME, volume);
    search.choices.reset();
    return keepsChoice
        ? search.solveWithChoice(target, state, target.usualDirection())
        : search.solveFrom(target, state, target.axis().of(state.set), target.usualDirection());
  }

  /** For an outer search that rounding has stalled just short of the answer. */
  private boolean finishFromNearest() {
    return (extrapolation.extrapolate(best)
            && newton.error(energy, volume, best) < LOOSE_TOLERANCE
            && flash.isAlmostStable(best))
        || (extrapolation.copyNearest(best)
            && newton.solve(energy, volume, best)
            && flash.isAlmostStable(best));
  }

  /**
   * The residual of V at constant U, or of U at constant V. Along a jump T, P and the phases'
   * amounts move together, and only a secant knows the slope.
   */
  private Point measure(Axis outer, PhaseSet set, boolean smooth, @Nullable Point last) {
    response.measure(set);
    double t = set.temperature;
    double p = set.pressure;
    double byT = response.volumeByT();
    double byP = response.volumeByP();
    double cp = response.cp(set);
    double residual;
    double slope;
    if (outer == Axis.PRESSURE) {
      residual = Math.log(response.volume() / volume);
      slope = p * (byP + byT * (t * byT + p * byP) / (cp - p * byT)) / response.volume();
    } else {
      double scale = Target.energyScale(energy, t);
      residual = (energy - response.enthalpy(set) + p * response.volume()) / scale;
      slope = -t * (smooth ? cp + t * byT * byT / byP : cp) / scale;
    }
    if (!smooth && last != null) {
      slope = (residual - last.residual()) / Math.log(outer.of(set) / last.position());
    }
    return new Point(outer.of(set), residual, slope);
  }
}
