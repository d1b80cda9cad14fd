package org.fugax.flash;

import org.fugax.eos.Root;
import org.fugax.error.FugaxException;
import org.fugax.flash.api.Guess;
import org.fugax.flash.api.Label;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.DirectSearch;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.StateSteps;
import org.fugax.flash.search.Target;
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
  private static final double VOLUME_TOLERANCE = 2e-12;

  /** A split that lowers G/(R T) by about this little might escape a test of the feed. */
  private static final double FAINT = 1e-6;

  /** A lone phase this near its spinodal may hide a split that is too faint for the test. */
  private static final double SOFT = 1e-3;

  private final Workspace workspace;
  private final Components components;
  private final int[] present;
  private final IsothermalFlash flash;
  private final Target goal;
  private final BulkResponse response;
  private final DirectSearch direct;
  private final LocalStability local;
  private final Iterate probe;
  private final PhaseSet set;

  WarmStart(
      Workspace workspace,
      int[] present,
      IsothermalFlash flash,
      Target goal,
      BulkResponse response,
      DirectSearch direct) {
    this.direct = direct;
    this.workspace = workspace;
    components = workspace.components;
    this.present = present;
    this.flash = flash;
    this.goal = goal;
    this.response = response;
    local = new LocalStability(workspace.isotherm, workspace.components);
    probe = new Iterate(workspace.size);
    set = probe.set;
  }

  /** The answer in scratch storage, or null. The guess has the package's number of compounds. */
  @Nullable PhaseSet solve(Feed feed, Request request, int maxPhases, Guess guess) {
    set.setFeed(feed);
    flash.restriction.allow(request.labels(), maxPhases);
    if (flash.restriction.maxPhases() < 2 || !request.hasOneAnswer()) {
      return null;
    }
    try {
      boolean found = load(request, guess) && converge(request);
      // Among forced choices of phases, the one that is found does depend on the way.
      return found && !set.restricted && isDistinct() ? set : null;
    } catch (FugaxException misled) {
      return null;
    }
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
        || count > most) {
      return false;
    }
    workspace.isotherm.set(set.temperature);
    set.restricted = false;
    set.count = count;
    double total = 0;
    for (int k = 0; k < count; k++) {
      Guess.Part part = guess.parts().get(k);
      if (!(part.fraction() >= 0 && part.fraction() <= 1) || !loadFractions(part.x(), set.x[k])) {
        return false;
      }
      set.fraction[k] = Math.max(part.fraction(), 1e-10);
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
    return total > 0.5 && total < 2;
  }

  private boolean converge(Request request) {
    if (request.second() == Quantity.PRESSURE) {
      flash.solveFromGuess(set).throwIfFailure();
      return true;
    }
    if (request.first() == Quantity.PRESSURE) {
      goal.set(Axis.TEMPERATURE, request.second(), request.secondValue());
      return direct.solveFromPhases(probe);
    }
    boolean both = request.first() == Quantity.INTERNAL_ENERGY;
    if (both) {
      goal.set(Axis.TEMPERATURE, Quantity.INTERNAL_ENERGY, request.firstValue());
    } else {
      goal.set(Axis.PRESSURE, request.second(), request.secondValue());
    }
    int tests = 0;
    for (int count = 0;
        count < MAX_STEPS && components.isInRange(set) && flash.convergeSplit(set);
        count++) {
      if (isMet(request, both)) {
        flash.solveFromGuess(set).throwIfFailure();
        if (isMet(request, both)) {
          // A heat capacity extrapolated until it is negative gives a second, false answer.
          return goal.axis == Axis.PRESSURE || probe.slope > 0;
        }
        if (++tests == MAX_TESTS || set.restricted) {
          return false;
        }
      }
      if (both) {
        StateSteps.towards(request.firstValue(), request.secondValue(), set, response);
      } else {
        StateSteps.move(set, 0, -probe.residual / probe.slope);
      }
    }
    return false;
  }

  private boolean isMet(Request request, boolean both) {
    goal.measure(probe);
    return goal.isMet(probe)
        && (!both || Math.abs(response.volume / request.secondValue() - 1) < VOLUME_TOLERANCE);
  }

  /** Whether every phase is large enough, and unlike enough, to be found without a guess too. */
  private boolean isDistinct() {
    if (set.count == 1) {
      workspace.isotherm.set(set.temperature);
      local.mix(set.x[0]);
      return local.quadraticForm(set.packing[0]) > SOFT;
    }
    for (int k = 1; k < set.count; k++) {
      for (int l = 0; l < k; l++) {
        double apart = Math.min(set.distance(k, set, l), 1);
        double share = Math.min(set.fraction[k], set.fraction[l]);
        if (!(share * apart * apart * apart * apart > FAINT)) {
          return false;
        }
      }
    }
    return true;
  }
}
