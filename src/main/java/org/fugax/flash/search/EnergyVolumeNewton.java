package org.fugax.flash.search;

import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;

/** Newton's method on T and P together, to a given U and V with the phases in hand and no tests. */
public final class EnergyVolumeNewton {
  private static final int MAX_STEPS = 30;

  private final Workspace workspace;
  private final Components components;
  private final IsothermalFlash flash;
  private final BulkResponse response;
  private final PhaseSet before;

  public EnergyVolumeNewton(Workspace workspace, IsothermalFlash flash, BulkResponse response) {
    this.workspace = workspace;
    components = workspace.components;
    this.flash = flash;
    this.response = response;
    before = new PhaseSet(workspace.size);
  }

  /** The larger of a set's relative errors in U (J/mol) and V (m3/mol). */
  public double miss(double energy, double volume, PhaseSet set) {
    response.measure(set);
    double own = response.enthalpy(set) - set.pressure * response.volume;
    return Math.max(
        Math.abs(own - energy) / Target.energyScale(energy, set.temperature),
        Math.abs(Math.log(response.volume / volume)));
  }

  /** Returns the miss that is left. */
  public double solve(double energy, double volume, PhaseSet set, double tolerance) {
    double miss = miss(energy, volume, set);
    boolean shortens = false;
    for (int count = 0; count < MAX_STEPS && miss > tolerance; count++) {
      if (!shortens) {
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
      double next = follows ? miss(energy, volume, set) : Double.NaN;
      // A step past a spinodal loses the phase.
      shortens = !(next < miss);
      if (shortens) {
        set.copyFrom(before);
        set.temperature = Math.sqrt(temperature * before.temperature);
        set.pressure = Math.sqrt(pressure * before.pressure);
      } else {
        miss = next;
      }
    }
    if (shortens) {
      set.copyFrom(before);
    }
    return miss;
  }
}
