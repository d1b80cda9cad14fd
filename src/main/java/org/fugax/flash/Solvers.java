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
import org.fugax.flash.state.Components;
import org.fugax.flash.state.EquilibriumBuilder;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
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

  final Components components;
  final Workspace workspace;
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
  private @Nullable Feed lastFeed;
  private @Nullable VaporFractionFlash fractionFlash;

  Solvers(PhaseModel model, int[] present, boolean aqueousPhase) {
    this.present = present;
    components = new Components(model.eos().subset(present));
    workspace = new Workspace(components);
    labels = new PhaseLabels(workspace);
    AqueousShare aqueous = aqueousPhase ? new AqueousShare(components.model.compounds()) : null;
    describer = new EquilibriumBuilder(model, present, labels, aqueous);
    stability = new StabilityTest(workspace);
    SplitHessian hessian = new SplitHessian(workspace.size);
    flash =
        new IsothermalFlash(workspace, new GibbsMinimiser(workspace, hessian), stability, labels);
    BulkResponse response = new BulkResponse(workspace, hessian);
    goal = new Target(components, response, labels);
    LeverRule blend = new LeverRule(workspace, stability.trial, flash);
    search =
        new StateSearch(
            workspace, flash, goal, blend, new JointNewton(workspace, goal, response, hessian));
    ladder =
        new GridScan(
            workspace, flash, search, goal, new AbsentVapor(workspace, stability.trial, labels));
    DirectSearch direct = new DirectSearch(workspace, flash, goal, response, hessian);
    propertyFlash = new PropertyFlash(components, flash, goal, direct, search, ladder);
    energyVolumeFlash = new EnergyVolumeFlash(workspace, goal, search, response, flash);
    pairs = new PairSearch(workspace, flash, goal, search, energyVolumeFlash, response);
    warmStart = new WarmStart(workspace, present, flash, goal, response, direct);
    state = new PhaseSet(workspace.size);
    unlimited = new PhaseSet(workspace.size);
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

  /** The answer is scratch storage, good until the next call. */
  PhaseSet solve(Feed feed, Request request, int maxPhases) {
    flash.restriction.allow(request.labels(), maxPhases);
    unlimited.count = 0;
    if (flash.restriction.maxPhases() == 2
        && request.second() != Quantity.PRESSURE
        && workspace.size > 1) {
      // With every phase allowed the search meets no gaps, and mostly ends in an allowed state.
      flash.restriction.allowAllWithoutChoice();
      PhaseSet free = solveOrNull(feed, request);
      flash.restriction.allow(request.labels(), maxPhases);
      if (free != null) {
        if (!free.restricted && flash.restriction.allows(free)) {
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
      return solveWithinLimits(feed, request);
    } catch (NoSolutionException e) {
      if (unlimited.count == 0 || request.second().isVaporFraction()) {
        throw e;
      }
      throw new NoSolutionException(e.getMessage() + "; it exists with every phase allowed");
    }
  }

  private PhaseSet solveWithinLimits(Feed feed, Request request) {
    try {
      PhaseSet set = solve(feed, request);
      // A lone allowed phase is never tested on the way.
      set.restricted |= flash.restriction.maxPhases() == 1 && !flash.isAlmostStable(set);
      return set;
    } catch (NoSolutionException e) {
      boolean suspect =
          request.first() == Quantity.INTERNAL_ENERGY
              || (flash.restriction.hasReliedOnChoice() && !request.second().isVaporFraction());
      if (!flash.restriction.hasForcedChoice() || !suspect) {
        throw e;
      }
      // The search may have kept an unlucky choice of phases; the slow way makes each anew.
      flash.restriction.renewChoices();
      return solve(feed, request);
    }
  }

  private @Nullable PhaseSet solveOrNull(Feed feed, Request request) {
    try {
      return solve(feed, request);
    } catch (NoSolutionException e) {
      return null;
    }
  }

  private PhaseSet solve(Feed feed, Request request) {
    if (request.first() == Quantity.INTERNAL_ENERGY) {
      return energyVolumeFlash.solve(feed, request.firstValue(), request.secondValue());
    }
    Axis fixed = request.first() == Quantity.TEMPERATURE ? Axis.TEMPERATURE : Axis.PRESSURE;
    fixed.check(request.firstValue(), components.lowest(fixed));
    if (request.second() == Quantity.PRESSURE) {
      Axis.PRESSURE.check(request.secondValue());
      state.setFeed(feed);
      state.temperature = request.firstValue();
      state.pressure = request.secondValue();
      flash.solve(state).throwIfFailure();
      return state;
    }
    if (request.second().isVaporFraction()) {
      return solveFraction(feed, fixed, request);
    }
    double near = unlimited.count > 0 ? fixed.other().of(unlimited) : Double.NaN;
    return propertyFlash.solve(feed, fixed, request, near);
  }

  private PhaseSet solveFraction(Feed feed, Axis fixed, Request request) {
    if (flash.restriction.maxPhases() < 2 || (request.labels() & Label.VAPOR.bit()) == 0) {
      throw new NoSolutionException(
          "a vapor fraction needs both a vapor and a liquid among the allowed phases");
    }
    if (workspace.size == 1) {
      if (request.slope() == Slope.RETROGRADE) {
        throw new NoSolutionException(
            "a pure compound has no retrograde branch; use the normal one");
      }
      new PureFluidFlash(workspace, feed)
          .solve(fixed, request.firstValue(), request.secondValue(), state);
      return state;
    }
    if (fractionFlash == null) {
      fractionFlash =
          new VaporFractionFlash(
              workspace, flash, stability, labels, describer, goal, search, ladder, unlimited);
    }
    return fractionFlash.solve(
        feed,
        fixed,
        request.firstValue(),
        request.second(),
        request.secondValue(),
        request.slope());
  }
}
