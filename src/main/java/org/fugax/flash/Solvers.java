package org.fugax.flash;

import org.fugax.compound.AqueousShare;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Label;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.api.Slope;
import org.fugax.flash.saturation.PureFluidFlash;
import org.fugax.flash.search.AbsentVapor;
import org.fugax.flash.search.BulkResponse;
import org.fugax.flash.search.DirectSearch;
import org.fugax.flash.search.GridScan;
import org.fugax.flash.search.JointNewton;
import org.fugax.flash.search.LeverRule;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.EquilibriumBuilder;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.tp.GibbsMinimiser;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.SplitHessian;
import org.fugax.flash.tp.StabilityTest;
import org.fugax.phase.PhaseModel;
import org.jspecify.annotations.Nullable;

/** One thread's solvers for one selection of compounds, and the choice among them. */
final class Solvers {
  /** The selection, as indices into the package. */
  final int[] present;

  final Feed feed;
  final PhaseLabels labels;
  final EquilibriumBuilder describer;
  final StabilityTest stability;
  final IsothermalFlash flash;
  final Target goal;
  final StateSearch search;
  final GridScan ladder;
  final WarmStart warmStart;

  /** Unless it is empty, the answer that a limit of two phases rules out. */
  final PhaseSet unlimited;

  private final PropertyFlash propertyFlash;
  private final EnergyVolumeFlash energyVolumeFlash;
  private final PairSearch pairs;
  private final PhaseSet state;
  private @Nullable VaporFractionFlash fractionFlash;

  Solvers(PhaseModel model, int[] present, boolean aqueousPhase) {
    this.present = present;
    feed = new Feed(model.eos().subset(present));
    labels = new PhaseLabels(feed);
    AqueousShare aqueous = aqueousPhase ? new AqueousShare(feed.eos.compounds()) : null;
    describer = new EquilibriumBuilder(model, present, labels, aqueous);
    stability = new StabilityTest(feed);
    SplitHessian hessian = new SplitHessian(feed);
    flash = new IsothermalFlash(feed, new GibbsMinimiser(feed, hessian), stability, labels);
    BulkResponse response = new BulkResponse(feed, hessian);
    goal = new Target(feed, response, labels);
    LeverRule blend = new LeverRule(feed, stability.trial, flash);
    search =
        new StateSearch(feed, flash, goal, blend, new JointNewton(feed, goal, response, hessian));
    ladder =
        new GridScan(feed, flash, search, goal, new AbsentVapor(feed, stability.trial, labels));
    DirectSearch direct = new DirectSearch(feed, flash, goal, response, hessian);
    propertyFlash = new PropertyFlash(feed, flash, goal, direct, search, ladder);
    energyVolumeFlash = new EnergyVolumeFlash(feed, goal, search, response, flash);
    pairs = new PairSearch(feed, flash, goal, search, energyVolumeFlash, response);
    warmStart = new WarmStart(feed, present, flash, goal, response, direct);
    state = new PhaseSet(feed.size);
    unlimited = new PhaseSet(feed.size);
  }

  /** The answer is scratch storage, good until the next call. */
  PhaseSet solve(Request request, int maxPhases) {
    flash.allow(request.labels(), maxPhases);
    unlimited.count = 0;
    if (flash.maxPhases() == 2 && request.second() != Quantity.PRESSURE && feed.size > 1) {
      // With every phase allowed the search meets no gaps, and mostly ends in an allowed state.
      flash.allowAllOrNothing();
      PhaseSet free = solveOrNull(request);
      flash.allow(request.labels(), maxPhases);
      if (free != null) {
        if (!free.restricted && flash.isAllowed(free)) {
          return free;
        }
        unlimited.copyFrom(free);
        PhaseSet pair =
            free.count > 2 && request.hasOneAnswer() ? pairs.solve(request, unlimited) : null;
        if (pair != null) {
          return pair;
        }
      }
    }
    try {
      return solveWithinLimits(request);
    } catch (NoSolutionException e) {
      if (unlimited.count == 0 || request.second().isVaporFraction()) {
        throw e;
      }
      throw new NoSolutionException(e.getMessage() + "; it exists with every phase allowed");
    }
  }

  private PhaseSet solveWithinLimits(Request request) {
    try {
      PhaseSet set = solve(request);
      // A lone allowed phase is never tested on the way.
      set.restricted |= flash.maxPhases() == 1 && !flash.isAlmostStable(set);
      return set;
    } catch (NoSolutionException e) {
      boolean suspect =
          request.first() == Quantity.INTERNAL_ENERGY
              || (flash.reliedOnChoice && !request.second().isVaporFraction());
      if (!flash.metRestriction || !suspect) {
        throw e;
      }
      // The search may have kept an unlucky choice of phases; the slow way makes each anew.
      flash.keepsChoice = false;
      return solve(request);
    }
  }

  private @Nullable PhaseSet solveOrNull(Request request) {
    try {
      return solve(request);
    } catch (NoSolutionException e) {
      return null;
    }
  }

  private PhaseSet solve(Request request) {
    if (request.first() == Quantity.INTERNAL_ENERGY) {
      return energyVolumeFlash.solve(request.firstValue(), request.secondValue());
    }
    Axis fixed = request.first() == Quantity.TEMPERATURE ? Axis.TEMPERATURE : Axis.PRESSURE;
    fixed.check(request.firstValue(), feed.lowest(fixed));
    if (request.second() == Quantity.PRESSURE) {
      Axis.PRESSURE.check(request.secondValue());
      state.temperature = request.firstValue();
      state.pressure = request.secondValue();
      flash.solve(state);
      return state;
    }
    if (request.second().isVaporFraction()) {
      return solveFraction(fixed, request);
    }
    double near = unlimited.count > 0 ? fixed.other().of(unlimited) : Double.NaN;
    return propertyFlash.solve(fixed, request, near);
  }

  private PhaseSet solveFraction(Axis fixed, Request request) {
    if (flash.maxPhases() < 2 || (request.labels() & Label.VAPOR.bit()) == 0) {
      throw new NoSolutionException(
          "a vapor fraction needs both a vapor and a liquid among the allowed phases");
    }
    if (feed.size == 1) {
      if (request.slope() == Slope.RETROGRADE) {
        throw new NoSolutionException(
            "a pure compound has no retrograde branch; use the normal one");
      }
      new PureFluidFlash(feed).solve(fixed, request.firstValue(), request.secondValue(), state);
      return state;
    }
    if (fractionFlash == null) {
      fractionFlash =
          new VaporFractionFlash(
              feed, flash, stability, labels, describer, goal, search, ladder, unlimited);
    }
    return fractionFlash.solve(
        fixed, request.firstValue(), request.second(), request.secondValue(), request.slope());
  }
}
