package org.fugax.flash;

import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.ForcedChoiceSearch;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.tp.IsothermalFlash;

/**
 * PH, PS, TV and UV with two phases allowed where three form. Each pair of the three is followed to
 * the specification. A limit on the labels can leave several pairs that are each the best at their
 * own T and P; the second law then decides among them.
 */
final class PairSearch {
  private final IsothermalFlash flash;
  private final ForcedChoiceSearch choices;
  private final EnergyVolumeNewton energyVolume;
  private final BulkResponse response;
  private final Iterate pair;
  private final PhaseSet best;

  PairSearch(
      int compounds,
      IsothermalFlash flash,
      ForcedChoiceSearch choices,
      EnergyVolumeNewton energyVolume,
      BulkResponse response) {
    this.flash = flash;
    this.choices = choices;
    this.energyVolume = energyVolume;
    this.response = response;
    pair = new Iterate(compounds);
    best = new PhaseSet(compounds);
  }

  /** From the answer with three phases. The state gets the answer; a miss if no pair will do. */
  Outcome solve(Request request, PhaseSet unrestricted, Iterate state) {
    double least = Double.POSITIVE_INFINITY;
    choices.reset();
    for (int turn = 0; turn < unrestricted.count; turn++) {
      pair.set.copyFrom(unrestricted);
      pair.set.remove((unrestricted.smallest() + turn) % unrestricted.count);
      Outcome outcome = followPair(request, state).missIfNotConverged();
      if (outcome.isFailure()) {
        return outcome;
      }
      if (outcome.isMiss()) {
        continue;
      }
      double potential = potential(request, state.set);
      if (potential < least) {
        least = potential;
        best.copyFrom(state.set);
      }
      if (flash.restriction.allowsAnyLabel()) {
        break;
      }
    }
    if (!Double.isFinite(least)) {
      return Outcome.NOT_FOUND;
    }
    state.set.copyFrom(best);
    return Outcome.SOLVED;
  }

  private Outcome followPair(Request request, Iterate state) {
    if (!flash.convergeSplit(pair.set)) {
      return Outcome.NOT_FOUND;
    }
    if (request.first() == Quantity.INTERNAL_ENERGY) {
      state.set.copyFrom(pair.set);
      return energyVolume.solve(request.firstValue(), request.secondValue(), state.set)
          ? flash.lossOf(state.set).requireZero()
          : Outcome.NOT_FOUND;
    }
    Target target = PropertyFlash.targetOf(request);
    return flash.restriction.allows(pair.set)
        ? choices.follow(target, pair, state, target.usualDirection())
        : Outcome.NOT_FOUND;
  }

  /** What equilibrium makes least under the specification: -S, H, or the Helmholtz energy. */
  private double potential(Request request, PhaseSet set) {
    response.measure(set);
    if (request.second() == Quantity.ENTROPY) {
      return response.enthalpy(set);
    }
    if (request.first() == Quantity.TEMPERATURE) {
      double gibbs = response.enthalpy(set) - set.temperature * response.entropy(set);
      return gibbs - set.pressure * response.volume();
    }
    return -response.entropy(set);
  }
}
