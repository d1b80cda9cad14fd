package org.fugax.flash;

import static org.fugax.eos.Physics.R;

import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.EnergyVolumeNewton;
import org.fugax.flash.search.Extrapolation;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.StateSearch.Outcome;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.math.Brackets;
import org.fugax.phase.PhaseAtVolume;
import org.jspecify.annotations.Nullable;

/**
 * The UV flash. One phase is solved directly, in T at the given volume. More need two searches, one
 * inside the other. Along P, with U met at each step, a liquid stays in range; along T, with V met
 * at each step, a jump is well conditioned, since a trace of vapor holds much volume and no energy.
 */
final class EnergyVolumeFlash {
  /** A point of the outer search, with its excess, which falls along the axis, and the slope. */
  private record End(double position, double excess, double slope) {
    boolean isFar(double width) {
      return Math.abs(excess) > 100 * width * Math.abs(slope);
    }
  }

  private static final double TOLERANCE = 5e-12;

  /** What is accepted when the bracket has closed, as the rounding of a steep split. */
  private static final double LOOSE_TOLERANCE = 5e-10;

  private static final int MAX_STEPS = 70;

  /** Inner searches that end in a gap; each is dear, and more would not help. */
  private static final int MAX_FAILURES = 6;

  private final Workspace workspace;
  private final Components components;
  private final Target goal;
  private final StateSearch search;
  private final BulkResponse response;
  private final IsothermalFlash flash;
  private final Extrapolation extrapolation;
  private final EnergyVolumeNewton newton;
  private final PhaseAtVolume isochore;
  private final PhaseSet best;
  private final PhaseSet lastMet;

  /** One phase within microkelvins of its critical point, for when no split can be resolved. */
  private final PhaseSet barelyInside;

  /** The last states on either side of the answer. */
  private final PhaseSet[] sides;

  private double energy;
  private double volume;

  EnergyVolumeFlash(
      Workspace workspace,
      Target goal,
      StateSearch search,
      BulkResponse response,
      IsothermalFlash flash) {
    extrapolation = new Extrapolation(workspace);
    newton = new EnergyVolumeNewton(workspace, flash, response);
    isochore = new PhaseAtVolume(workspace.isotherm, workspace.components.idealGas);
    this.workspace = workspace;
    components = workspace.components;
    this.goal = goal;
    this.search = search;
    this.response = response;
    this.flash = flash;
    best = new PhaseSet(workspace.size);
    lastMet = new PhaseSet(workspace.size);
    barelyInside = new PhaseSet(workspace.size);
    sides = new PhaseSet[] {new PhaseSet(workspace.size), new PhaseSet(workspace.size)};
  }

  PhaseSet solve(Feed feed, double wantedEnergy, double wantedVolume) {
    energy = wantedEnergy;
    volume = wantedVolume;
    barelyInside.count = 0;
    best.setFeed(feed);
    if (isOnePhase(feed.z)) {
      return best;
    }
    for (PhaseSet side : sides) {
      side.count = 0;
    }
    PhaseSet found = searchSplits(feed);
    // A poor choice of phases can meet U and V close by a state that needs no choice.
    for (PhaseSet side : sides) {
      if (found.restricted
          && side.count > 1
          && !side.restricted
          && followTo(energy, volume, side)
          && flash.isAlmostStable(side)) {
        return side;
      }
    }
    return found;
  }

  private PhaseSet searchSplits(Feed feed) {
    PhaseSet set = search.current.set;
    for (boolean stopAtJump : new boolean[] {true, false}) {
      search.begin(feed, Axis.TEMPERATURE, components.clamp(Axis.TEMPERATURE, 300));
      set.pressure = components.clamp(Axis.PRESSURE, Math.min(R * set.temperature / volume, 1e7));
      if (iterate(Axis.PRESSURE, stopAtJump, false)) {
        return best;
      }
      boolean stoppedEarly = stopAtJump && search.current.blended;
      if (lastMet.count > 0) {
        set.copyFrom(lastMet);
        if (iterate(Axis.TEMPERATURE, false, false)) {
          return best;
        }
      }
      if (!stoppedEarly) {
        break;
      }
    }
    if (barelyInside.count > 0) {
      return barelyInside;
    }
    // V can jump between forced choices of phases.
    for (PhaseSet side : sides) {
      set.copyFrom(side);
      set.restricted = true;
      best.copyFrom(side);
      if (side.count > 0
          && (followTo(energy, volume, best) || iterate(Axis.PRESSURE, false, true))
          && Double.isFinite(flash.lossOf(best).valueOrThrow())) {
        return best;
      }
    }
    throw new NoSolutionException(
        "no state%s has %s and %s within %s and %s"
            .formatted(
                flash.restriction.hasForcedChoice() || flash.restriction.maxPhases() == 1
                    ? " with the allowed phases"
                    : "",
                Quantity.INTERNAL_ENERGY.describe(energy),
                Quantity.VOLUME.describe(volume),
                components.describeRange(Axis.TEMPERATURE),
                components.describeRange(Axis.PRESSURE)));
  }

  /** Newton's method on T for the feed as one phase, which stands if a flash there agrees. */
  private boolean isOnePhase(double[] z) {
    double t = components.clamp(Axis.TEMPERATURE, 300);
    for (int count = 0; count < 20; count++) {
      workspace.isotherm.set(t);
      if (!isochore.solve(z, volume)) {
        return false;
      }
      double excess = isochore.internalEnergy(z) - energy;
      if (Math.abs(excess) < 0.2 * TOLERANCE * scale(t)) {
        return standsAlone(t, isochore.pressure(), isochore.packing());
      }
      t =
          components.clamp(
              Axis.TEMPERATURE, Math.max(t - excess / Math.max(isochore.cv(z), R), 0.5 * t));
    }
    return false;
  }

  private boolean standsAlone(double temperature, double pressure, double packing) {
    if (!Axis.PRESSURE.contains(pressure)) {
      return false;
    }
    best.temperature = temperature;
    best.pressure = pressure;
    flash.solve(best).throwIfFailure();
    double change = Math.abs(best.packing[0] / packing - 1);
    if (best.count > 1 || change > 2e-3) {
      return false;
    }
    boolean insideDome = change > 1e-7 && workspace.hasOtherRoot(best, 0);
    // At a critical point P cannot tell the volume as well as the specification does.
    workspace.evaluateAt(best, 0, packing);
    barelyInside.copyFrom(best);
    return !insideDome;
  }

  /** From the search's current state. Carrying on means keeping its phases. */
  private boolean iterate(Axis outer, boolean stopAtJump, boolean carryOn) {
    PhaseSet set = search.current.set;
    boolean byP = outer == Axis.PRESSURE;
    Axis inner = outer.other();
    goal.set(inner, byP ? Quantity.INTERNAL_ENERGY : Quantity.VOLUME, byP ? energy : volume);
    lastMet.count = 0;
    extrapolation.forget();
    int failures = 0;
    End low = null;
    End high = null;
    End last = null;
    double leastMiss = LOOSE_TOLERANCE;
    double oldWidth = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_STEPS && failures < MAX_FAILURES; count++) {
      search.bridge.forget();
      Outcome outcome =
          carryOn
              ? search.keepPhasesFrom(inner.of(set), byP ? 1 : -1, null)
              : search.solveFrom(inner.of(set), byP ? 1 : -1);
      boolean met = outcome == Outcome.MET || search.bridge.takeMakeshift();
      boolean lost = !met && (outcome == Outcome.GAP || !byP);
      if (lost && ++failures <= MAX_FAILURES / 2 && lastMet.count > 0) {
        // A state that misses one value says little about the other; go back half of the way.
        double halfway = Math.sqrt(outer.of(set) * outer.of(lastMet));
        set.copyFrom(lastMet);
        outer.set(set, halfway);
        continue;
      }
      End end = measure(outer, set, met && !search.current.blended, last);
      if (met) {
        lastMet.copyFrom(set);
        extrapolation.offer(set, end.excess());
        if (Math.abs(end.excess()) < leastMiss) {
          leastMiss = Math.abs(end.excess());
          best.copyFrom(set);
        }
        if (byP && !carryOn) {
          sides[end.excess() > 0 ? 1 : 0].copyFrom(set);
        }
      }
      last = end;
      low = end.excess() > 0 ? end : low;
      high = end.excess() > 0 ? high : end;
      double next;
      if (low == null || high == null) {
        next = components.clamp(outer, end.position() * Math.exp(outwards(outer, end, count)));
      } else {
        double width = Math.log(high.position() / low.position());
        double offset =
            Brackets.newtonOffset(low.excess(), low.slope(), high.excess(), high.slope(), width);
        boolean stalled = count % 4 == 3 && width > 0.5 * oldWidth;
        oldWidth = count % 4 == 3 ? width : oldWidth;
        offset = stalled || Double.isNaN(offset) ? 0.5 * width : offset;
        boolean inGap =
            set.restricted && !carryOn && width < 1e-3 && low.isFar(width) && high.isFar(width);
        next = width < 1e-15 || inGap ? end.position() : low.position() * Math.exp(offset);
      }
      if (leastMiss < TOLERANCE || next == end.position()) {
        break;
      }
      if (stopAtJump && met && search.current.blended) {
        return false;
      }
      outer.set(set, next);
    }
    return leastMiss < LOOSE_TOLERANCE
        || (extrapolation.finish(best)
            && newton.miss(energy, volume, best) < LOOSE_TOLERANCE
            && flash.isAlmostStable(best))
        || (extrapolation.copyNearest(best)
            && followTo(energy, volume, best)
            && flash.isAlmostStable(best));
  }

  /** Takes a set's phases to the given U and V without tests; false if they do not get there. */
  boolean followTo(double wantedEnergy, double wantedVolume, PhaseSet set) {
    return newton.solve(wantedEnergy, wantedVolume, set, TOLERANCE) < LOOSE_TOLERANCE
        && flash.restriction.allows(set);
  }

  /** Along a jump T, P and the phases' amounts move together, and only a secant knows the slope. */
  private End measure(Axis outer, PhaseSet set, boolean smooth, @Nullable End last) {
    response.measure(set);
    double t = set.temperature;
    double p = set.pressure;
    double byT = response.volumeByT;
    double byP = response.volumeByP;
    double cp = response.cp(set);
    double excess;
    double slope;
    if (outer == Axis.PRESSURE) {
      excess = Math.log(response.volume / volume);
      slope = p * (byP + byT * (t * byT + p * byP) / (cp - p * byT)) / response.volume;
    } else {
      excess = (energy - response.enthalpy(set) + p * response.volume) / scale(t);
      slope = -t * (smooth ? cp + t * byT * byT / byP : cp) / scale(t);
    }
    if (!smooth && last != null) {
      slope = (excess - last.excess()) / Math.log(outer.of(set) / last.position());
    }
    return new End(outer.of(set), excess, slope);
  }

  private double scale(double temperature) {
    return Target.energyScale(energy, temperature);
  }

  /** The step before there is a bracket; it grows where the slope keeps falling short. */
  private static double outwards(Axis axis, End end, int count) {
    double step = axis.newtonStep(end.excess(), end.slope());
    return step * end.excess() > 0 && count < 12
        ? step
        : Math.copySign(axis.shortStep * (0.5 + 0.3 * count), end.excess());
  }
}
