package org.fugax.flash;

import java.util.List;
import java.util.function.Function;
import org.fugax.error.ConvergenceException;
import org.fugax.flash.Equilibrium.Part;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.Pool;
import org.jspecify.annotations.Nullable;

/** Flashes the mixtures of one equation of state. Any number of threads may share it. */
public final class FlashEngine {
  private static final double BALANCE_TOLERANCE = 1e-12;
  private static final String RESTRICTED =
      "a further phase would form here; this is the best answer with the allowed phases";
  private static final String THREE_LIQUIDS =
      "all three phases are liquids; the least packed one is listed as the vapor";

  private final PhaseModel model;
  private final int maxPhases;
  private final Pool<SolverCache> caches;

  public FlashEngine(PhaseModel model, int maxPhases) {
    this.model = model;
    this.maxPhases = maxPhases;
    caches = new Pool<>(() -> new SolverCache(model.eos()));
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
      PhaseSet set =
          guess != null && guess.fits(z.length)
              ? solvers.warmStart.solve(request, maxPhases, guess)
              : null;
      if (set == null) {
        set = solvers.solve(request, maxPhases);
      }
      check(set, solvers.feed, request);
      return describe(set, solvers, request);
    } finally {
      caches.give(cache);
    }
  }

  /** Lends the solvers for some mole fractions to a longer job. */
  <T> T withSolvers(double[] z, Function<Solvers, T> job) {
    SolverCache cache = caches.take();
    try {
      return job.apply(cache.forFeed(z));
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

  private Equilibrium describe(PhaseSet set, Solvers solvers, Request request) {
    int vapor =
        request.second().isVaporFraction() ? set.leastPacked() : solvers.labels.vaporOf(set);
    return describe(set, solvers, request.labels(), vapor);
  }

  /** Takes the allowed labels as bits, and the index of the vapor or -1. */
  Equilibrium describe(PhaseSet set, Solvers solvers, int allowed, int vaporIfAllowed) {
    int vapor = vaporIfAllowed;
    List<String> warnings = set.restricted ? List.of(RESTRICTED) : List.of();
    if (vapor < 0 && set.count == 3) {
      vapor = set.leastPacked();
      warnings = set.restricted ? List.of(RESTRICTED, THREE_LIQUIDS) : List.of(THREE_LIQUIDS);
    }
    if (vapor < 0 && set.count > Integer.bitCount(allowed & ~Label.VAPOR.bit())) {
      vapor = set.leastPacked();
    }
    if (set.count == 1 && (allowed & Label.VAPOR.bit()) == 0) {
      vapor = -1;
    } else if (allowed == Label.VAPOR.bit()) {
      vapor = 0;
    }
    solvers.labels.order(set, vapor);
    Part[] parts = new Part[set.count];
    boolean liquidIsFree = (allowed & Label.LIQUID.bit()) != 0;
    for (int place = 0; place < set.count; place++) {
      int k = solvers.labels.order[place];
      Label label = k == vapor ? Label.VAPOR : liquidIsFree ? Label.LIQUID : Label.LIQUID2;
      liquidIsFree &= k == vapor;
      double[] x = new double[model.eos().size()];
      for (int i = 0; i < solvers.present.length; i++) {
        x[solvers.present[i]] = set.x[k][i];
      }
      parts[place] =
          new Part(
              label,
              set.fraction[k],
              model.solved(set.temperature, set.pressure, x, set.packing[k], set.volume[k]));
    }
    return new Equilibrium(List.of(parts), warnings);
  }
}
