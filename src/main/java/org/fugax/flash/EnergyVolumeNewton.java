package org.fugax.flash;

import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;

/**
 * Newton's method on T and P together, with a line search, to a given U and V. It keeps the set's
 * phases, and makes no stability test.
 */
final class EnergyVolumeNewton {
  /** Of the scaled errors in U and V. */
  static final double TOLERANCE = 5e-12;

  /** What is accepted when no step helps any more, as the rounding of a steep split. */
  static final double LOOSE_TOLERANCE = 5e-10;

  private static final int MAX_STEPS = 30;

  private final Components components;
  private final IsothermalFlash flash;
  private final BulkResponse response;
  private final PhaseSet before;

  EnergyVolumeNewton(Workspace workspace, IsothermalFlash flash, BulkResponse response) {
    components = workspace.components;
    this.flash = flash;
    this.response = response;
    before = new PhaseSet(workspace.size);
  }

  /** The larger of a set's relative errors in U (J/mol) and V (m3/mol). */
  double error(double energy, double volume, PhaseSet set) {
    response.measure(set);
    return Math.max(
        Math.abs(response.energy(set) - energy) / Target.energyScale(energy, set.temperature),
        Math.abs(Math.log(response.volume() / volume)));
  }

  /** False if the phases do not get there, or are then not allowed. */
  boolean solve(double energy, double volume, PhaseSet set) {
    double error = error(energy, volume, set);
    boolean backtracks = false;
    for (int count = 0; count < MAX_STEPS && error > TOLERANCE; count++) {
      if (!backtracks) {
        before.copyFrom(set);
        StateSteps.towards(energy, volume, set, response);
      }
      double temperature = set.temperature;
      double pressure = set.pressure;
      // A light liquid may become a dense gas on the way, and only then be allowed.
      boolean follows =
          components.isInRange(set)
              && flash.convergeSplit(set)
              && (flash.restriction.allows(set) || !flash.restriction.allows(before));
      double next = follows ? error(energy, volume, set) : Double.NaN;
      // A step past a spinodal loses the phase.
      backtracks = !(next < error);
      if (backtracks) {
        set.copyFrom(before);
        set.temperature = Math.sqrt(temperature * before.temperature);
        set.pressure = Math.sqrt(pressure * before.pressure);
      } else {
        error = next;
      }
    }
    if (backtracks) {
      set.copyFrom(before);
    }
    return error < LOOSE_TOLERANCE && flash.restriction.allows(set);
  }
}
