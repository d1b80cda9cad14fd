package org.fugax.flash;

import org.fugax.eos.Root;
import org.fugax.flash.api.Guess;
import org.fugax.flash.api.Label;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.DirectNewton;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.Target;
import org.fugax.flash.search.TargetEvaluator;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.LocalStability;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.jspecify.annotations.Nullable;

/**
 * A flash from a guess: Newton's method with the guess's phases, and then the stability test. It
 * answers only where the answer cannot depend on the way to it, and else leaves the flash to the
 * solvers that start from nothing.
 */
final class WarmStart {
  private static final int MAX_STEPS = 16;
  private static final int MAX_TESTS = 3;

  /** Of V relative to its specified value, in a UV flash. */
  private static final double VOLUME_TOLERANCE = 2e-12;

  /** A split that lowers G/(R T) by about this little might escape a test of the feed. */
  private static final double LEAST_GIBBS_GAIN = 1e-6;

  /** A lone phase of less curvature is so near its spinodal that the test may miss a split. */
  private static final double LEAST_CURVATURE = 1e-3;

  /** A guessed phase gets at least this share of the feed, so that an incipient one can grow. */
  private static final double LEAST_FRACTION = 1e-10;

  /** Guessed mole fractions that miss a sum of one by this factor belong to another feed. */
  private static final double LARGEST_SUM = 2;

  private final Workspace workspace;
  private final Components components;
  private final int[] present;
  private final IsothermalFlash flash;
  private final TargetEvaluator evaluator;
  private final BulkResponse response;
  private final DirectNewton direct;
  private final LocalStability local;
  private final Iterate state;
  private final PhaseSet set;

  WarmStart(
      Workspace workspace,
      int[] present,
      IsothermalFlash flash,
      TargetEvaluator evaluator,
      BulkResponse response,
      DirectNewton direct) {
    this.direct = direct;
    this.workspace = workspace;
    components = workspace.components;
    this.present = present;
    this.flash = flash;
    this.evaluator = evaluator;
    this.response = response;
    local = new LocalStability(workspace.isotherm, workspace.components);
    state = new Iterate(workspace.size);
    set = state.set;
  }

  /** The answer in scratch storage, or null. The guess has the package's number of compounds. */
  @Nullable PhaseSet solve(Feed feed, Request request, int maxPhases, Guess guess) {
    set.setFeed(feed);
    flash.restriction.allow(request.labels(), maxPhases);
    if (flash.restriction.maxPhases() < 2 || !request.hasOneAnswer()) {
      return null;
    }
    boolean found = load(request, guess) && converge(request);
    // Among forced choices of phases, the one that is found does depend on the way.
    return found && !set.restricted && isDistinct() ? set : null;
  }

  private boolean load(Request request, Guess guess) {
    set.temperature =
        request.first() == Quantity.TEMPERATURE ? request.firstValue() : guess.temperature();
    set.pressure =
        request.first() == Quantity.PRESSURE
            ? request.firstValue()
            : request.second() == Quantity.PRESSURE ? request.secondValue() : guess.pressure();
    int count = guess.parts().size();
    // More phases than compounds coexist only on a line, which these steps cannot follow.
    int most = Math.min(flash.restriction.maxPhases(), workspace.size);
    if (!components.isInRange(set)
        || count < (request.second() == Quantity.PRESSURE ? 2 : 1)
        || count > most
        || !workspace.isotherm.trySet(set.temperature)) {
      return false;
    }
    set.restricted = false;
    set.count = count;
    double total = 0;
    for (int k = 0; k < count; k++) {
      Guess.Part part = guess.parts().get(k);
      if (!(part.fraction() >= 0 && part.fraction() <= 1) || !loadFractions(part.x(), set.x[k])) {
        return false;
      }
      set.fraction[k] = Math.max(part.fraction(), LEAST_FRACTION);
      total += set.fraction[k];
      Root root = part.label() == Label.VAPOR ? Root.VAPOR : Root.LIQUID;
      if (!workspace.evaluate(set, k, root, Root.NO_GUESS)) {
        return false;
      }
    }
    for (int k = 0; k < count; k++) {
      set.fraction[k] /= total;
    }
    return true;
  }

  private boolean loadFractions(double[] guessed, double[] x) {
    double total = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] = guessed[present[i]];
      total += x[i] >= 0 ? x[i] : Double.NaN;
    }
    for (int i = 0; i < x.length; i++) {
      x[i] /= total;
    }
    return total > 1 / LARGEST_SUM && total < LARGEST_SUM;
  }

  private boolean converge(Request request) {
    if (request.second() == Quantity.PRESSURE) {
      return flash.solveFromGuess(set).isSolved();
    }
    if (request.first() == Quantity.PRESSURE) {
      return direct.solveFromPhases(PropertyFlash.targetOf(request), state);
    }
    boolean byEnergy = request.first() == Quantity.INTERNAL_ENERGY;
    Target target =
        byEnergy
            ? new Target(Axis.TEMPERATURE, Quantity.INTERNAL_ENERGY, request.firstValue())
            : PropertyFlash.targetOf(request);
    double volume = request.secondValue();
    int tests = 0;
    for (int count = 0;
        count < MAX_STEPS && components.isInRange(set) && flash.convergeSplit(set);
        count++) {
      if (isMet(target, volume)) {
        if (flash.solveFromGuess(set).isFailure()) {
          return false;
        }
        if (isMet(target, volume)) {
          // A heat capacity extrapolated until it is negative gives a second, false answer.
          return !byEnergy || state.slope > 0;
        }
        if (++tests == MAX_TESTS || set.restricted) {
          return false;
        }
      }
      if (byEnergy) {
        StateSteps.towards(target.value(), volume, set, response);
      } else {
        StateSteps.move(set, 0, -state.residual / state.slope);
      }
    }
    return false;
  }

  /** For TV the target is the volume; for UV it is the energy, and the volume is checked too. */
  private boolean isMet(Target target, double volume) {
    evaluator.evaluate(target, state);
    return target.isMetBy(state)
        && (target.quantity() == Quantity.VOLUME
            || Math.abs(response.volume() / volume - 1) < VOLUME_TOLERANCE);
  }

  /** Whether every phase is large enough, and unlike enough, to be found without a guess too. */
  private boolean isDistinct() {
    if (set.count == 1) {
      workspace.isotherm.set(set.temperature);
      local.mix(set.x[0]);
      return local.quadraticForm(set.packing[0]) > LEAST_CURVATURE;
    }
    for (int k = 1; k < set.count; k++) {
      for (int l = 0; l < k; l++) {
        // Near a critical point, G falls with the fourth power of the distance.
        double distance = Math.min(set.distance(k, set, l), 1);
        double share = Math.min(set.fraction[k], set.fraction[l]);
        if (!(share * distance * distance * distance * distance > LEAST_GIBBS_GAIN)) {
          return false;
        }
      }
    }
    return true;
  }
}
