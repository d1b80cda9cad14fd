package org.fugax.flash.state;

import java.util.Objects;
import org.fugax.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A feed split into phases at one temperature and pressure: the solvers' working state. Volumes are
 * untranslated, and a packing is the covolume over the volume, B/v.
 */
public final class PhaseSet extends Conditions {
  /** The most phases of an answer. */
  public static final int MAX_PHASES = 3;

  /** The most phases that are found in order to choose among them. */
  public static final int CAPACITY = 9;

  // A phase is the same one in a nearby state if its fraction has changed by at most this, and its
  // packing by at most this share of the critical packing.
  private static final double MAX_FRACTION_CHANGE = 0.05;
  private static final double MAX_PACKING_CHANGE = 0.8;

  /** A label that changes within this relative change of packing marks no physical change. */
  private static final double RELABELLING_PACKING_CHANGE = 0.004;

  /** A mole fraction below this is too near underflow for its logarithm to be precise. */
  private static final double MIN_PRECISE_FRACTION = 1e-280;

  // A change of an amount is negligible below this, which is far inside the balance's tolerance. A
  // small phase counts as having this fraction, so that its sum of x is not disturbed either.
  private static final double NEGLIGIBLE_AMOUNT = 2e-14;
  private static final double MIN_WEIGHING_FRACTION = 0.02;

  // The rounding error of a ln(fugacity) is this share of its largest term, plus a typical size for
  // the other terms.
  private static final double RELATIVE_ROUNDING = 1e-14;
  private static final double OTHER_TERMS_SIZE = 5;

  public int count;

  /** G/(R T), apart from terms that are the same for every split. */
  public double gibbs;

  /** Whether a further phase would form if it were allowed. */
  public boolean restricted;

  /** For a restricted set, how many phases were found to choose from; 0 if that is not known. */
  public int phasesFound;

  public final double[] fraction = new double[CAPACITY];
  public final double[] packing = new double[CAPACITY];
  public final double[] volume = new double[CAPACITY];

  public final double[][] x;
  public final double[][] lnPhi;

  /** ln(fugacity/P) of each compound, common to the phases: the tangent plane. */
  public final double[] potential;

  private @Nullable Feed feed;

  /** Storage, which gets its feed from {@link #setFeed} or from the set that it copies. */
  public PhaseSet(int compounds) {
    // Row by row, as Java allocates a whole matrix by a slow call, and a scan makes many sets.
    x = new double[CAPACITY][];
    lnPhi = new double[CAPACITY][];
    for (int k = 0; k < CAPACITY; k++) {
      x[k] = new double[compounds];
      lnPhi[k] = new double[compounds];
    }
    potential = new double[compounds];
  }

  public PhaseSet(Feed feed) {
    this(feed.size);
    this.feed = feed;
  }

  public Feed feed() {
    return Objects.requireNonNull(feed);
  }

  public void setFeed(Feed newFeed) {
    feed = newFeed;
  }

  /** That of the feed, which is the scale of the phases' packings. */
  public double criticalPacking() {
    return feed().criticalPacking();
  }

  public void copyFrom(PhaseSet other) {
    feed = other.feed;
    temperature = other.temperature;
    pressure = other.pressure;
    gibbs = other.gibbs;
    restricted = other.restricted;
    phasesFound = other.phasesFound;
    count = 0;
    for (int k = 0; k < other.count; k++) {
      append(other, k);
    }
    Vectors.copy(other.potential, potential);
  }

  /** Takes the phases of another set whose bits are given, in equal amounts. */
  public void select(PhaseSet other, int bits) {
    feed = other.feed;
    temperature = other.temperature;
    pressure = other.pressure;
    count = 0;
    for (int k = 0; k < other.count; k++) {
      if ((bits >> k & 1) != 0) {
        append(other, k);
        fraction[count - 1] = 1.0 / Integer.bitCount(bits);
      }
    }
  }

  public void append(PhaseSet other, int phase) {
    put(count++, other, phase);
  }

  /** The last phase takes the removed one's index. */
  public void remove(int phase) {
    put(phase, this, --count);
  }

  private void put(int index, PhaseSet other, int phase) {
    fraction[index] = other.fraction[phase];
    packing[index] = other.packing[phase];
    volume[index] = other.volume[phase];
    Vectors.copy(other.x[phase], x[index]);
    Vectors.copy(other.lnPhi[phase], lnPhi[index]);
  }

  /** How unlike two phases are: the largest relative difference in packing or in a phi. */
  public double distance(int phase, PhaseSet other, int otherPhase) {
    double largest = Math.abs(packing[phase] - other.packing[otherPhase]) / packing[phase];
    for (int i = 0; i < potential.length; i++) {
      double difference = Math.abs(lnPhi[phase][i] - other.lnPhi[otherPhase][i]);
      largest = difference > largest ? difference : largest;
    }
    return largest;
  }

  /** The distance between the two phases that are most alike; infinite for a lone phase. */
  public double leastSeparation() {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1; k < count; k++) {
      for (int l = 0; l < k; l++) {
        least = Math.min(least, distance(k, this, l));
      }
    }
    return least;
  }

  /** The phase of another set that is most like one of this set. */
  public int nearest(int phase, PhaseSet other) {
    int nearest = 0;
    for (int k = 1; k < other.count; k++) {
      nearest = distance(phase, other, k) < distance(phase, other, nearest) ? k : nearest;
    }
    return nearest;
  }

  /** The phase that is furthest from every phase of another set. */
  public int leastLike(PhaseSet other) {
    int furthest = 0;
    for (int k = 1; k < count; k++) {
      double gap = distance(k, other, nearest(k, other));
      furthest = gap > distance(furthest, other, nearest(furthest, other)) ? k : furthest;
    }
    return furthest;
  }

  /** Whether another set has the same phases, of which the lightest is hardly denser or lighter. */
  public boolean differsOnlyInLabels(PhaseSet other) {
    double ratio = packing[leastPacked()] / other.packing[other.leastPacked()];
    return Math.abs(ratio - 1) < RELABELLING_PACKING_CHANGE && matches(other);
  }

  /** Whether the phases of another set are these in a nearby state, paired one to one. */
  public boolean matches(PhaseSet other) {
    for (int k = 0; k < count; k++) {
      int counterpart = nearest(k, other);
      if (other.nearest(counterpart, this) != k
          || Math.abs(fraction[k] - other.fraction[counterpart]) > MAX_FRACTION_CHANGE
          || Math.abs(packing[k] - other.packing[counterpart])
              > MAX_PACKING_CHANGE * criticalPacking()) {
        return false;
      }
    }
    return count == other.count;
  }

  /** The phase that holds most of a compound. */
  public int richest(int compound) {
    int richest = 0;
    for (int k = 1; k < count; k++) {
      richest =
          fraction[k] * x[k][compound] > fraction[richest] * x[richest][compound] ? k : richest;
    }
    return richest;
  }

  public int smallest() {
    int smallest = 0;
    for (int k = 1; k < count; k++) {
      smallest = fraction[k] < fraction[smallest] ? k : smallest;
    }
    return smallest;
  }

  public int leastPacked() {
    int least = 0;
    for (int k = 1; k < count; k++) {
      least = packing[k] < packing[least] ? k : least;
    }
    return least;
  }

  public int mostPacked() {
    int most = 0;
    for (int k = 1; k < count; k++) {
      most = packing[k] > packing[most] ? k : most;
    }
    return most;
  }

  /**
   * Takes the plane from the phase richest in each compound, writes each ln(fugacity) less that,
   * and returns the largest.
   */
  public double fugacityResiduals(double[][] excess) {
    double largest = 0;
    for (int i = 0; i < potential.length; i++) {
      int richest = richest(i);
      potential[i] = Math.log(x[richest][i]) + lnPhi[richest][i];
      for (int k = 0; k < count; k++) {
        excess[k][i] =
            x[k][i] > MIN_PRECISE_FRACTION ? Math.log(x[k][i]) + lnPhi[k][i] - potential[i] : 0;
        largest = Math.max(largest, Math.abs(excess[k][i]));
      }
    }
    return largest;
  }

  /**
   * Evens out the given small excesses of ln(fugacity) for the traces, at fixed volumes. Any volume
   * within rounding will do, and in a compressible phase that rounding moves the traces most.
   */
  public void equaliseTraceFugacities(double[][] excess) {
    for (int i = 0; i < potential.length; i++) {
      double reference = excess[richest(i)][i];
      for (int k = 0; k < count; k++) {
        double change = excess[k][i] - reference;
        if (isNegligibleChange(k, i, change)) {
          x[k][i] *= 1 - change;
          excess[k][i] = reference;
        }
      }
    }
    for (int k = 0; k < count; k++) {
      renormalise(k);
    }
  }

  /** Makes a phase's mole fractions add up to one at the same amounts; returns their old sum. */
  public double renormalise(int phase) {
    double sum = Vectors.sum(x[phase]);
    fraction[phase] *= sum;
    for (int i = 0; i < potential.length; i++) {
      x[phase][i] /= sum;
    }
    return sum;
  }

  /** Whether neither the phase nor the balance would show a relative change of a mole fraction. */
  public boolean isNegligibleChange(int phase, int compound, double change) {
    return Math.abs(change) * x[phase][compound] * Math.max(fraction[phase], MIN_WEIGHING_FRACTION)
        < NEGLIGIBLE_AMOUNT;
  }

  /** The rounding error to expect in a ln(fugacity), which grows with the size of ln phi. */
  public double roundingError() {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      // Repulsion, which may cancel against attraction.
      largest = Math.max(largest, 1 / (1 - packing[k]));
      for (double value : lnPhi[k]) {
        largest = Math.abs(value) > largest ? Math.abs(value) : largest;
      }
    }
    return RELATIVE_ROUNDING * (OTHER_TERMS_SIZE + largest);
  }
}
