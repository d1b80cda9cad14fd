package org.fugax.flash;

import static org.fugax.eos.Physics.R;

import org.fugax.error.NoSolutionException;
import org.fugax.flash.StateSearch.Outcome;
import org.fugax.math.Brackets;

/**
 * The UV flash. At fixed U the volume falls with pressure and has no jumps, so each pressure tried
 * is a search for T. The other way round, a liquid's pressure would leave the range at once.
 */
final class EnergyVolumeFlash {
  /** A pressure tried, with ln(V/target) there and its slope by ln P. */
  private record End(double pressure, double excess, double slope) {}

  private static final double TOLERANCE = 2e-12;

  /** What is accepted when the bracket has closed, as the rounding of a steep split. */
  private static final double LOOSE_TOLERANCE = 5e-10;

  private static final int MAX_STEPS = 90;

  /** Searches for T that end in a gap; each is dear, and more would not help. */
  private static final int MAX_FAILURES = 6;

  private final Feed feed;
  private final Goal goal;
  private final StateSearch search;
  private final BulkResponse response;

  private final IsothermalFlash flash;
  private final PhaseSet best;
  private final PhaseSet lastMet;

  /** The last states that met U, with too small and too large a volume. */
  private final PhaseSet[] sides;

  EnergyVolumeFlash(
      Feed feed, Goal goal, StateSearch search, BulkResponse response, IsothermalFlash flash) {
    this.flash = flash;
    this.feed = feed;
    this.goal = goal;
    this.search = search;
    this.response = response;
    best = new PhaseSet(feed.size);
    lastMet = new PhaseSet(feed.size);
    sides = new PhaseSet[] {new PhaseSet(feed.size), new PhaseSet(feed.size)};
  }

  PhaseSet solve(double energy, double volume) {
    PhaseSet set = search.current.set;
    goal.set(Axis.TEMPERATURE, Quantity.INTERNAL_ENERGY, energy);
    search.begin(Axis.TEMPERATURE, 300);
    set.pressure = feed.clamp(Axis.PRESSURE, Math.min(R * set.temperature / volume, 1e7));
    for (PhaseSet side : sides) {
      side.count = 0;
    }
    if (iterate(volume, false)) {
      return best;
    }
    String end =
        Quantity.TEMPERATURE.describe(set.temperature)
            + " and "
            + Quantity.PRESSURE.describe(set.pressure);
    // V can jump between forced choices of phases, or within rounding of a critical end point.
    for (PhaseSet side : sides) {
      set.copyFrom(side);
      set.restricted = true;
      if (side.count > 0 && iterate(volume, true) && flash.confirm(best)) {
        return best;
      }
    }
    throw new NoSolutionException(
        "no state with the allowed phases has %s and %s within %s and %s; the search ended at %s"
            .formatted(
                Quantity.INTERNAL_ENERGY.describe(energy),
                Quantity.VOLUME.describe(volume),
                feed.describeRange(Axis.TEMPERATURE),
                feed.describeRange(Axis.PRESSURE),
                end));
  }

  /** From the search's current state; carrying on means keeping its phases. */
  private boolean iterate(double volume, boolean carryOn) {
    PhaseSet set = search.current.set;
    int failures = 0;
    lastMet.count = 0;
    End low = null;
    End high = null;
    double leastMiss = LOOSE_TOLERANCE;
    double oldWidth = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_STEPS && failures < MAX_FAILURES; count++) {
      Outcome outcome =
          carryOn
              ? search.keepPhasesFrom(set.temperature, 1)
              : search.solveFrom(set.temperature, 1);
      boolean met = outcome == Outcome.MET;
      failures += outcome == Outcome.GAP ? 1 : 0;
      if (outcome == Outcome.GAP && failures <= MAX_FAILURES / 2 && lastMet.count > 0) {
        // A state that misses U says little about V; go back half of the way.
        double halfway = Math.sqrt(set.pressure * lastMet.pressure);
        set.copyFrom(lastMet);
        set.pressure = halfway;
        continue;
      }
      if (met) {
        lastMet.copyFrom(set);
      }
      response.measure(set);
      double excess = Math.log(response.volume / volume);
      if (met && Math.abs(excess) < leastMiss) {
        leastMiss = Math.abs(excess);
        best.copyFrom(set);
      }
      End last = excess > 0 ? low : high;
      // Along a jump T follows P and the phases' amounts follow both, so only a secant knows.
      double secant =
          last == null ? -1 : (excess - last.excess()) / Math.log(set.pressure / last.pressure());
      End end = new End(set.pressure, excess, met && !search.blended ? slope(set) : secant);
      if (met && !carryOn && !search.blended) {
        sides[excess > 0 ? 1 : 0].copyFrom(set);
      }
      low = excess > 0 ? end : low;
      high = excess > 0 ? high : end;
      double next;
      if (low == null || high == null) {
        next = feed.clamp(Axis.PRESSURE, set.pressure * Math.exp(outwards(end, count)));
      } else {
        double width = Math.log(high.pressure() / low.pressure());
        double offset =
            Brackets.newtonOffset(low.excess(), low.slope(), high.excess(), high.slope(), width);
        boolean stalled = count % 4 == 3 && width > 0.5 * oldWidth;
        oldWidth = count % 4 == 3 ? width : oldWidth;
        next = low.pressure() * Math.exp(stalled || Double.isNaN(offset) ? 0.5 * width : offset);
        next = width < 1e-15 ? set.pressure : next;
      }
      if (leastMiss < TOLERANCE || next == set.pressure) {
        break;
      }
      set.pressure = next;
    }
    return leastMiss < LOOSE_TOLERANCE;
  }

  /** The step in ln P before there is a bracket; it grows where the slope keeps falling short. */
  private static double outwards(End end, int count) {
    double step = Axis.PRESSURE.newtonStep(end.excess(), end.slope());
    return step * end.excess() > 0 && count < 12
        ? step
        : Math.copySign(1 + 0.5 * count, end.excess());
  }

  /** d(ln V)/d(ln P) at fixed U. */
  private double slope(PhaseSet set) {
    double t = set.temperature;
    double p = set.pressure;
    double energyByT = response.cp(set) - p * response.volumeByT;
    double energyByP = -t * response.volumeByT - p * response.volumeByP;
    return p * (response.volumeByP - response.volumeByT * energyByP / energyByT) / response.volume;
  }
}
