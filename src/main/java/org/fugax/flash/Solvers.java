package org.fugax.flash;

import org.fugax.compound.AqueousShare;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.api.Slope;
import org.fugax.flash.saturation.PureFluidFlash;
import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.DirectNewton;
import org.fugax.flash.search.IncipientVapor;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.LeverRule;
import org.fugax.flash.search.SimultaneousNewton;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.TargetEvaluator;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.EquilibriumBuilder;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.GibbsMinimiser;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.PhaseRestriction;
import org.fugax.flash.tp.SplitHessian;
import org.fugax.flash.tp.StabilityTest;
import org.fugax.phase.PhaseModel;
import org.jspecify.annotations.Nullable;

/** One thread's solvers for one selection of compounds, and the choice among them. */
final class Solvers {
  /** The selection, as indices into the package. */
  final int[] present;

  final Workspace workspace;
  final EquilibriumBuilder equilibria;
  final StabilityTest stability;
  final IsothermalFlash flash;
  final WarmStart warmStart;

  private final Components components;
  private final PhaseLabels labels;
  private final PhaseRestriction restriction;
  private final StateSearch search;
  private final IncipientVapor vapor;
  private final PropertyFlash propertyFlash;
  private final EnergyVolumeFlash energyVolumeFlash;
  private final PairSearch pairs;

  /** Every flash works on this, and leaves its answer in it. */
  private final Iterate state;

  /** Storage for an answer that a limit of two phases rules out. */
  private final PhaseSet ruledOut;

  private @Nullable Feed lastFeed;
  private @Nullable VaporFractionFlash fractionFlash;

  Solvers(PhaseModel model, int[] present, boolean aqueousPhase) {
    this.present = present;
    components = new Components(model.eos().subset(present));
    workspace = new Workspace(components);
    labels = new PhaseLabels(workspace);
    AqueousShare aqueous = aqueousPhase ? new AqueousShare(components.model.compounds()) : null;
    equilibria = new EquilibriumBuilder(model, present, labels, aqueous);
    // The Hessian and the trial phase hold n-by-n matrices, so the solvers share them as scratch.
    SplitHessian hessian = new SplitHessian(workspace.size);
    stability = new StabilityTest(workspace);
    flash =
        new IsothermalFlash(workspace, new GibbsMinimiser(workspace, hessian), stability, labels);
    restriction = flash.restriction;
    BulkResponse response = new BulkResponse(workspace, hessian);
    TargetEvaluator evaluator = new TargetEvaluator(response, labels);
    search =
        new StateSearch(
            workspace,
            flash,
            evaluator,
            new LeverRule(workspace, stability.trial, flash),
            new SimultaneousNewton(workspace, evaluator, response, hessian));
    vapor = new IncipientVapor(workspace, stability.trial, labels);
    DirectNewton direct = new DirectNewton(workspace, flash, evaluator, response, hessian);
    EnergyVolumeNewton energyVolume = new EnergyVolumeNewton(workspace, flash, response);
    propertyFlash = new PropertyFlash(components, restriction, direct, search, vapor);
    energyVolumeFlash = new EnergyVolumeFlash(workspace, flash, search, energyVolume, response);
    pairs = new PairSearch(workspace.size, flash, search.choices, energyVolume, response);
    warmStart = new WarmStart(workspace, present, flash, evaluator, response, direct);
    state = new Iterate(workspace.size);
    ruledOut = new PhaseSet(workspace.size);
  }

  /** The feed of the package's mole fractions. A flowsheet often flashes one many times over. */
  Feed feedOf(double[] fractions) {
    Feed feed = lastFeed;
    boolean same = feed != null;
    for (int i = 0; i < present.length && feed != null; i++) {
      same &= feed.z[i] == fractions[present[i]];
    }
    if (feed == null || !same) {
      double[] z = new double[present.length];
      for (int i = 0; i < z.length; i++) {
        z[i] = fractions[present[i]];
      }
      feed = new Feed(components, z);
      lastFeed = feed;
    }
    return feed;
  }

  /** Returns scratch storage, good until the next call, or throws the user's error. */
  PhaseSet solve(Feed feed, Request request, int maxPhases) {
    checkRange(request);
    state.set.setFeed(feed);
    restriction.allow(request.labels(), maxPhases);
    boolean searchesForPair =
        restriction.maxPhases() == 2 && request.second() != Quantity.PRESSURE && feed.size > 1;
    Outcome outcome =
        searchesForPair ? solveFreelyFirst(request, maxPhases) : solveRestricted(request, null);
    outcome.throwUnlessSolved();
    return state.set;
  }

  private void checkRange(Request request) {
    if (request.first() != Quantity.INTERNAL_ENERGY) {
      Axis fixed = request.first() == Quantity.TEMPERATURE ? Axis.TEMPERATURE : Axis.PRESSURE;
      components.check(fixed, request.firstValue());
    }
    if (request.second() == Quantity.PRESSURE) {
      components.check(Axis.PRESSURE, request.secondValue());
    }
  }

  /** With every phase allowed a search meets no gaps, and mostly ends in an allowed state. */
  private Outcome solveFreelyFirst(Request request, int maxPhases) {
    restriction.allowAllWithoutChoice();
    Outcome free = dispatch(request, null);
    restriction.allow(request.labels(), maxPhases);
    if (!free.isSolved()) {
      return free.isRefusal() ? solveRestricted(request, null) : free;
    }
    if (!state.set.restricted && restriction.allows(state.set)) {
      return free;
    }
    ruledOut.copyFrom(state.set);
    if (ruledOut.count > 2 && request.hasOneAnswer()) {
      Outcome pair = pairs.solve(request, ruledOut, state);
      if (!pair.isMiss()) {
        return pair;
      }
    }
    Outcome outcome = solveRestricted(request, ruledOut);
    return outcome.isRefusal() && !request.second().isVaporFraction()
        ? Refusals.onlyWithEveryPhase(outcome)
        : outcome;
  }

  private Outcome solveRestricted(Request request, @Nullable PhaseSet unrestricted) {
    Outcome outcome = dispatch(request, unrestricted);
    if (outcome.isSolved()) {
      // A lone allowed phase is never tested on the way.
      state.set.restricted |= restriction.maxPhases() == 1 && !flash.isAlmostStable(state.set);
    }
    boolean mayBeUnlucky =
        request.first() == Quantity.INTERNAL_ENERGY
            || (restriction.hasReliedOnChoice() && !request.second().isVaporFraction());
    if (outcome.isRefusal() && restriction.hasForcedChoice() && mayBeUnlucky) {
      // The search may have kept a poor choice of phases; the slow way makes each anew.
      restriction.renewChoices();
      return dispatch(request, unrestricted);
    }
    return outcome;
  }

  /**
   * Runs the flash for the request's pair of variables, which ends solved or failed.
   *
   * @param unrestricted the answer with every phase allowed, if it is known and ruled out
   */
  private Outcome dispatch(Request request, @Nullable PhaseSet unrestricted) {
    if (request.first() == Quantity.INTERNAL_ENERGY) {
      return energyVolumeFlash.solve(request.firstValue(), request.secondValue(), state);
    }
    if (request.second() == Quantity.PRESSURE) {
      state.set.temperature = request.firstValue();
      state.set.pressure = request.secondValue();
      return flash.solve(state.set);
    }
    if (request.second().isVaporFraction()) {
      return solveFraction(
          new FractionRequest(
              request.firstValue(), PropertyFlash.targetOf(request), request.slope()),
          unrestricted != null);
    }
    return propertyFlash.solve(request, unrestricted, state);
  }

  private Outcome solveFraction(FractionRequest request, boolean existsWithThree) {
    if (restriction.maxPhases() < 2 || !restriction.allowsVapor()) {
      return Refusals.NO_VAPOR_AND_LIQUID;
    }
    if (workspace.size == 1) {
      if (request.slope() == Slope.RETROGRADE) {
        return Refusals.PURE_RETROGRADE;
      }
      new PureFluidFlash(workspace, state.set.feed())
          .solve(request.fixed(), request.position(), request.fraction(), state.set);
      return Outcome.SOLVED;
    }
    if (fractionFlash == null) {
      VaporFractionSearch byFlashes =
          new VaporFractionSearch(components, search, restriction, vapor, labels);
      fractionFlash =
          new VaporFractionFlash(
              workspace, restriction, stability, labels, equilibria, byFlashes, search.choices);
    }
    return fractionFlash.solve(request, existsWithThree, state);
  }
}
