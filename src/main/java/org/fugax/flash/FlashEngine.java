package org.fugax.flash;

import java.util.function.BiFunction;
import org.fugax.error.ConvergenceException;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Guess;
import org.fugax.flash.api.Request;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.Pool;
import org.jspecify.annotations.Nullable;

/** Flashes the mixtures of one model. Any number of threads may share it. */
public final class FlashEngine {
  /** Of each mole fraction of the feed; the solvers balance to rounding. */
  private static final double BALANCE_TOLERANCE = 1e-12;

  private final int maxPhases;
  private final Pool<SolverCache> caches;

  public FlashEngine(PhaseModel model, int maxPhases) {
    this(model, maxPhases, false);
  }

  /** With an aqueous phase the liquids are named by what they hold. No number changes. */
  public FlashEngine(PhaseModel model, int maxPhases, boolean aqueousPhase) {
    this.maxPhases = maxPhases;
    caches = new Pool<>(() -> new SolverCache(model, aqueousPhase));
  }

  /** Takes mole fractions that add up to one. */
  public Equilibrium flash(Request request, double[] z) {
    return flash(request, z, null);
  }

  /** The same from a guess, which can change the time but not the answer. */
  public Equilibrium flash(Request request, double[] z, @Nullable Guess guess) {
    SolverCache cache = caches.take();
    try {
      Solvers solvers = cache.forFeed(z);
      Feed feed = solvers.feedOf(z);
      PhaseSet set =
          guess != null && guess.fits(z.length)
              ? solvers.warmStart.solve(feed, request, maxPhases, guess)
              : null;
      if (set == null) {
        set = solvers.solve(feed, request, maxPhases);
      }
      check(set, feed, request);
      return solvers.equilibria.describe(set, request);
    } finally {
      caches.give(cache);
    }
  }

  /** Lends the solvers for some mole fractions to a longer job. */
  <T> T withSolvers(double[] z, BiFunction<Solvers, Feed, T> job) {
    SolverCache cache = caches.take();
    try {
      Solvers solvers = cache.forFeed(z);
      return job.apply(solvers, solvers.feedOf(z));
    } finally {
      caches.give(cache);
    }
  }

  /** The solvers have tested the fugacities and the stability; this catches the unforeseen. */
  private static void check(PhaseSet set, Feed feed, Request request) {
    boolean sound = true;
    for (int i = 0; i < feed.size; i++) {
      double total = 0;
      for (int k = 0; k < set.count; k++) {
        total += set.fraction[k] * set.x[k][i];
        sound &= set.fraction[k] >= 0 && set.volume[k] > 0;
      }
      sound &= Math.abs(total - feed.z[i]) < BALANCE_TOLERANCE;
    }
    if (!sound) {
      throw new ConvergenceException(
          "the answer at %s and %s fails its material balance; please report this state"
              .formatted(
                  request.first().describe(request.firstValue()),
                  request.second().describe(request.secondValue())));
    }
  }
}
