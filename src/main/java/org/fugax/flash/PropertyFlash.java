package org.fugax.flash;

import static org.fugax.eos.Physics.R;

import org.fugax.eos.Physics;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.StateSearch.Outcome;

/** The flashes that specify H, S, U or V: PH, PS, PV, TV, TS, TH and UV. */
final class PropertyFlash {
  private static final double START_TEMPERATURE = 300;

  private final Feed feed;
  private final Goal goal;
  private final StateSearch search;
  private final LadderScan ladder;
  private final BulkResponse response;

  PropertyFlash(
      Feed feed, Goal goal, StateSearch search, LadderScan ladder, BulkResponse response) {
    this.feed = feed;
    this.goal = goal;
    this.search = search;
    this.ladder = ladder;
    this.response = response;
  }

  /** With T or P fixed. Of several answers to TH it gives the one at the lowest pressure. */
  PhaseSet solve(Axis fixed, double position, Quantity quantity, double target) {
    PhaseSet set = search.current.set;
    search.begin(fixed, position);
    Axis free = fixed.other();
    goal.set(free, quantity, target);
    boolean monotonic = free == Axis.TEMPERATURE || quantity != Quantity.ENTHALPY;
    if (monotonic) {
      Outcome outcome =
          free == Axis.TEMPERATURE
              ? search.solveFrom(START_TEMPERATURE, 1)
              : search.solveFrom(idealGasPressure(position), -1);
      if (outcome == Outcome.MET) {
        return set;
      }
    }
    if (ladder.climb(feed.lowest(free), free.highest, 0)) {
      return set;
    }
    String reason =
        target > ladder.leastSeen && target < ladder.mostSeen
            ? "it lies in a jump that the allowed phases cannot bridge; allow three phases"
            : "from %s to %s it ranges only from %s to %s"
                .formatted(
                    free.quantity.amount(feed.lowest(free)),
                    free.quantity.amount(free.highest),
                    quantity.amount(ladder.leastSeen),
                    quantity.amount(ladder.mostSeen));
    throw new NoSolutionException(
        "no state has %s at %s: %s"
            .formatted(quantity.describe(target), fixed.quantity.describe(position), reason));
  }

  private double idealGasPressure(double temperature) {
    if (goal.quantity == Quantity.VOLUME) {
      return Math.min(R * temperature / goal.target, 1e7);
    }
    double standard = feed.idealGas.entropy(temperature, Physics.REFERENCE_PRESSURE, feed.z);
    return Math.min(Physics.REFERENCE_PRESSURE * Math.exp((standard - goal.target) / R), 1e7);
  }

  /** At fixed volume U rises with T and has no jumps, so each T tried is a TV flash. */
  PhaseSet solveEnergyAndVolume(double energy, double volume) {
    PhaseSet set = search.current.set;
    search.begin(Axis.TEMPERATURE, START_TEMPERATURE);
    goal.set(Axis.PRESSURE, Quantity.VOLUME, volume);
    double temperature = START_TEMPERATURE;
    double pressure = idealGasPressure(temperature);
    double colder = 0;
    double hotter = Double.POSITIVE_INFINITY;
    double lastTemperature = Double.NaN;
    double lastExcess = Double.POSITIVE_INFINITY;
    for (int count = 0; count < 200; count++) {
      set.temperature = temperature;
      Outcome outcome = search.solveFrom(pressure, -1);
      response.measure(set);
      double excess = response.enthalpy(set) - set.pressure * response.volume - energy;
      double scale = 3 * R * temperature + 0.01 * Math.abs(energy);
      boolean closed = hotter - colder < 1e-12 * temperature;
      if (Math.abs(excess) < (closed ? 1e-7 : 1e-11) * scale && outcome == Outcome.MET) {
        return set;
      }
      double byT = response.volumeByT;
      // Where no pressure gives the volume, the way lies towards a temperature at which one does.
      boolean inRange = outcome != Outcome.OUT_OF_RANGE;
      boolean tooHot = inRange ? excess > 0 : response.volume > volume == byT > 0;
      hotter = tooHot ? temperature : hotter;
      colder = tooHot ? colder : temperature;
      double cv = response.cp(set) + temperature * byT * byT / response.volumeByP;
      double secant = (excess - lastExcess) / (temperature - lastTemperature);
      boolean smooth = outcome == Outcome.MET && !search.blended;
      double slope = !smooth && secant > 0 ? secant : Math.max(cv, R);
      double next =
          Math.min(Math.max(temperature - excess / slope, 0.6 * temperature), 2 * temperature);
      boolean slow = Math.abs(excess) > 0.6 * Math.abs(lastExcess) && colder > 0 && hotter < 1e300;
      if (slow || !inRange || !(next > colder && next < hotter)) {
        next = 0.5 * (colder + (hotter < 1e300 ? hotter : 2 * temperature));
      }
      next = feed.clamp(Axis.TEMPERATURE, next);
      if (closed || next == temperature) {
        break;
      }
      double predicted =
          set.pressure - (smooth ? byT / response.volumeByP : 0) * (next - temperature);
      pressure = predicted > 0.1 * set.pressure ? predicted : 0.1 * set.pressure;
      lastTemperature = temperature;
      lastExcess = excess;
      temperature = next;
    }
    throw new NoSolutionException(
        "no state with the allowed phases has %s and %s; the search ended at %s and %s, in a range of %s to %s and up to %s"
            .formatted(
                Quantity.INTERNAL_ENERGY.describe(energy),
                Quantity.VOLUME.describe(volume),
                Quantity.TEMPERATURE.describe(set.temperature),
                Quantity.PRESSURE.describe(set.pressure),
                Quantity.TEMPERATURE.amount(feed.lowest(Axis.TEMPERATURE)),
                Quantity.TEMPERATURE.amount(Axis.TEMPERATURE.highest),
                Quantity.PRESSURE.amount(Axis.PRESSURE.highest)));
  }
}
