package org.fugax.flash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugax.error.NoSolutionException;
import org.fugax.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a mixture's critical points with no guess and no envelope. They lie on the spinodal, so it
 * is walked from thin to dense, and each change of sign of the third derivative is refined.
 */
final class CriticalSearch {
  /** A state on the spinodal, with its softest fluctuation and the third derivative along it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Node(
      double packing, double temperature, double volume, double skewness, double[] fluctuation) {}

  /** The packings searched: from this share of the pseudo-critical one, evenly in the logit. */
  private static final double THINNEST = 0.2;

  private static final double DENSEST = 0.985;
  private static final int NODES = 180;
  private static final double COOLING = 0.9;

  private final Feed feed;
  private final LocalStability local;
  private final CriticalPoint critical;
  private final Intruder intruder;
  private final double hottest;
  private final double coldest;

  /** By rising density. */
  final List<PhaseSet> stable = new ArrayList<>();

  /** Those at which the mixture would split into other phases. */
  final List<PhaseSet> hidden = new ArrayList<>();

  CriticalSearch(Solvers solvers) {
    feed = solvers.feed;
    local = new LocalStability(feed);
    critical = new CriticalPoint(feed);
    intruder = new Intruder(solvers);
    hottest = Window.hottest(feed);
    coldest = Window.coldest(feed);
  }

  void run() {
    if (feed.size == 1) {
      critical.solvePure();
      stable.add(critical.set);
      return;
    }
    double thinnest = THINNEST * feed.criticalPacking();
    Node last = null;
    for (int k = 0; k <= NODES; k++) {
      double odds = thinnest * Math.pow(DENSEST / (1 - DENSEST) / thinnest, (double) k / NODES);
      Node node = nodeAt(odds / (1 + odds));
      if (last != null && node != null && straddle(last, node)) {
        refine(narrow(last, node));
      }
      last = node;
    }
  }

  private @Nullable Node nodeAt(double packing) {
    double temperature = spinodal(packing);
    if (Double.isNaN(temperature)) {
      return null;
    }
    double volume = local.volume();
    double skewness = local.skewness();
    double[] fluctuation = new double[feed.size];
    local.fluctuation(fluctuation);
    return new Node(packing, temperature, volume, skewness, fluctuation);
  }

  /** The sign of a fluctuation is arbitrary, and that of the third derivative goes with it. */
  private boolean straddle(Node one, Node other) {
    double overlap = 0;
    for (int i = 0; i < feed.size; i++) {
      overlap += feed.z[i] * one.fluctuation()[i] * other.fluctuation()[i];
    }
    return one.skewness() * other.skewness() * overlap <= 0;
  }

  private Node narrow(Node thinner, Node denser) {
    Node thin = thinner;
    Node dense = denser;
    for (int count = 0; count < 10; count++) {
      Node middle = nodeAt(0.5 * (thin.packing() + dense.packing()));
      if (middle == null) {
        break;
      }
      if (straddle(thin, middle)) {
        dense = middle;
      } else {
        thin = middle;
      }
    }
    return thin;
  }

  /** The temperature at which cooling first makes the fluid unstable, from just above; or NaN. */
  private double spinodal(double packing) {
    double warm = hottest;
    while (warm > coldest && isInside(warm, packing, true)) {
      warm *= COOLING;
    }
    double cold = warm;
    while (cold > coldest && !isInside(cold, packing, false)) {
      warm = cold;
      cold *= COOLING;
    }
    if (cold <= coldest) {
      return Double.NaN;
    }
    for (int count = 0; count < 22; count++) {
      double middle = 0.5 * (warm + cold);
      if (isInside(middle, packing, false)) {
        cold = middle;
      } else {
        warm = middle;
      }
    }
    return isInside(warm, packing, true) ? Double.NaN : warm;
  }

  private boolean isInside(double temperature, double packing, boolean ifUndefined) {
    try {
      feed.isotherm.set(temperature);
    } catch (NoSolutionException modelRunsAway) {
      return ifUndefined;
    }
    local.mix(feed.z);
    return local.stiffness(packing) < 0;
  }

  private void refine(Node node) {
    Vectors.copy(node.fluctuation(), critical.fluctuation);
    if (!critical.solve(feed.z, node.temperature(), node.volume())
        || !Axis.PRESSURE.contains(critical.set.pressure)) {
      return;
    }
    for (List<PhaseSet> known : Arrays.asList(stable, hidden)) {
      if (known.stream().anyMatch(set -> set.distance(0, critical.set, 0) < 1e-5)) {
        return;
      }
    }
    PhaseSet found = new PhaseSet(feed.size);
    found.copyFrom(critical.set);
    intruder.forget();
    (intruder.spoils(found) ? hidden : stable).add(found);
  }
}
