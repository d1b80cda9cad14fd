package org.fugax.flash;

import org.fugax.error.ConvergenceException;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.jspecify.annotations.Nullable;

/**
 * PH, PS, TV and UV with two phases allowed where three form. Each pair of the three is taken to
 * the goal. A limit on the names can leave several pairs that are each the best at their own T and
 * P; the second law then decides among them.
 */
final class PairSearch {
  private final IsothermalFlash flash;
  private final Target goal;
  private final StateSearch search;
  private final EnergyVolumeFlash energyVolume;
  private final BulkResponse response;
  private final Iterate pair;
  private final PhaseSet best;

  PairSearch(
      Workspace workspace,
      IsothermalFlash flash,
      Target goal,
      StateSearch search,
      EnergyVolumeFlash energyVolume,
      BulkResponse response) {
    this.flash = flash;
    this.goal = goal;
    this.search = search;
    this.energyVolume = energyVolume;
    this.response = response;
    pair = new Iterate(workspace.size);
    best = new PhaseSet(workspace.size);
  }

  /** Takes the answer with three phases. Returns scratch storage, or null if no pair will do. */
  @Nullable PhaseSet solve(Request request, PhaseSet unlimited) {
    double least = Double.POSITIVE_INFINITY;
    search.bridge.forget();
    for (int turn = 0; turn < unlimited.count; turn++) {
      pair.set.copyFrom(unlimited);
      pair.set.remove((unlimited.smallest() + turn) % unlimited.count);
      if (!meets(request)) {
        continue;
      }
      double potential = potential(request, pair.set);
      if (potential < least) {
        least = potential;
        best.copyFrom(pair.set);
      }
      if (flash.restriction.allowsAnyLabel()) {
        break;
      }
    }
    return Double.isFinite(least) ? best : null;
  }

  private boolean meets(Request request) {
    try {
      if (!flash.convergeSplit(pair.set)) {
        return false;
      }
      if (request.first() == Quantity.INTERNAL_ENERGY) {
        return energyVolume.followTo(request.firstValue(), request.secondValue(), pair.set)
            && flash.lossOf(pair.set).valueOrThrow() == 0;
      }
      if (!flash.restriction.allows(pair.set)) {
        return false;
      }
      boolean byT = request.first() == Quantity.PRESSURE;
      goal.set(byT ? Axis.TEMPERATURE : Axis.PRESSURE, request.second(), request.secondValue());
      boolean met = search.bridge.carryOn(pair, byT ? 1 : -1);
      pair.copyFrom(search.current);
      return met;
    } catch (ConvergenceException strayed) {
      return false;
    }
  }

  /** What equilibrium makes least under the specification: -S, H, or the Helmholtz energy. */
  private double potential(Request request, PhaseSet set) {
    response.measure(set);
    if (request.second() == Quantity.ENTROPY) {
      return response.enthalpy(set);
    }
    if (request.first() == Quantity.TEMPERATURE) {
      double gibbs = response.enthalpy(set) - set.temperature * response.entropy(set);
      return gibbs - set.pressure * response.volume;
    }
    return -response.entropy(set);
  }
}
