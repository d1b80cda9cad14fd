package org.fugax.flash;

import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.state.PhaseSet;

/** Steps of a set's T and P, no longer than a slope can be trusted for. */
final class StateSteps {
  /** The longest step, as a share of T, and as a factor of P. */
  private static final double LONGEST_HEATING = 0.15;

  private static final double LONGEST_COMPRESSION = 3;

  private StateSteps() {}

  /** Newton's step to U (J/mol) and V (m3/mol), for the set that was last measured. */
  static void towards(double energy, double volume, PhaseSet set, BulkResponse response) {
    double t = set.temperature;
    double p = set.pressure;
    double volumeByT = t * response.volumeByT();
    double volumeByP = p * response.volumeByP();
    double energyByT = t * response.cp(set) - p * volumeByT;
    double energyByP = -p * (volumeByT + volumeByP);
    double energyLeft = energy - response.energy(set);
    double volumeLeft = response.volume() * Math.log(volume / response.volume());
    double determinant = energyByT * volumeByP - energyByP * volumeByT;
    move(
        set,
        (energyLeft * volumeByP - energyByP * volumeLeft) / determinant,
        (energyByT * volumeLeft - energyLeft * volumeByT) / determinant);
  }

  /** By shares of T and P. */
  static void move(PhaseSet set, double heating, double compression) {
    set.temperature *= 1 + Math.min(Math.max(heating, -LONGEST_HEATING), LONGEST_HEATING);
    set.pressure *=
        Math.min(Math.max(1 + compression, 1 / LONGEST_COMPRESSION), LONGEST_COMPRESSION);
  }
}
