package org.fugax.flash.search;

/**
 * Finds a vapor that comes and goes again between two rungs of a scan, as it does just under the
 * top of a bubble line. It watches for a minimum of {@link AbsentVapor#height}, and closes in on
 * it. Likewise it finds a liquid that comes and goes where a vapor passes its critical point.
 */
final class VaporWindow {
  /** A liquid stiffer than this is not near a critical point. */
  private static final double SOFT = 0.05;

  private static final double GOLDEN = 0.382;
  private static final int MAX_STEPS = 30;

  private final AbsentVapor absent;
  private final StateSearch search;
  private final Target goal;

  /** The last three rungs, the latest last: the logarithm of T or P, and the height there. */
  private final double[] places = new double[3];

  private final double[] heights = new double[3];
  private final double[] bracket = new double[3];
  private final double[] values = new double[3];
  private int known;
  private int phases;

  /** How many of the last rungs had no vapor. */
  private int sinceVapor;

  VaporWindow(AbsentVapor absent, StateSearch search, Target goal) {
    this.absent = absent;
    this.search = search;
    this.goal = goal;
  }

  void forget() {
    known = 0;
    sinceVapor = 0;
  }

  /** T or P at the earliest of the three rungs. */
  double start() {
    return Math.exp(places[0]);
  }

  /** Takes the next rung. If the phase is found before it, that is the search's current state. */
  boolean opensBefore(Iterate rung) {
    boolean hasVapor = rung.value > 0;
    if (rung.set.count != phases) {
      forget();
    }
    phases = rung.set.count;
    sinceVapor = hasVapor ? 0 : sinceVapor + 1;
    // The quality line has shown what a lone vapor does.
    if (rung.set.restricted || (hasVapor && rung.set.count != 2)) {
      forget();
      return false;
    }
    System.arraycopy(places, 1, places, 0, 2);
    System.arraycopy(heights, 1, heights, 0, 2);
    places[2] = Math.log(goal.axis.of(rung.set));
    heights[2] = height(rung);
    return ++known >= 3 && heights[1] < heights[0] && heights[1] < heights[2] && closeIn(rung);
  }

  private boolean closeIn(Iterate rung) {
    System.arraycopy(places, 0, bracket, 0, 3);
    System.arraycopy(heights, 0, values, 0, 3);
    search.current.copyFrom(rung);
    for (int count = 0; count < MAX_STEPS && mayReachZero(); count++) {
      int wider = Math.abs(bracket[0] - bracket[1]) > Math.abs(bracket[2] - bracket[1]) ? 0 : 2;
      double place = bracket[1] + GOLDEN * (bracket[wider] - bracket[1]);
      search.probe(Math.exp(place));
      if (sinceVapor < 3 ? search.current.set.count > phases : search.current.value > 0) {
        return true;
      }
      double height = height(search.current);
      int replaced = wider;
      if (height < values[1]) {
        bracket[2 - wider] = bracket[1];
        values[2 - wider] = values[1];
        replaced = 1;
      }
      bracket[replaced] = place;
      values[replaced] = height;
    }
    return false;
  }

  private double height(Iterate probe) {
    return probe.value > 0 ? absent.heightByStiffness(probe.set) : absent.height(probe.set);
  }

  /** A convex function lies above the continuations of its chords. */
  private boolean mayReachZero() {
    double before = Math.abs(bracket[0] - bracket[1]);
    double after = Math.abs(bracket[2] - bracket[1]);
    double fall =
        Math.max(
            (values[0] - values[1]) * after / before, (values[2] - values[1]) * before / after);
    boolean unseen = values[1] > 0.5 * AbsentVapor.UNSEEN;
    double least = unseen ? values[1] - AbsentVapor.UNSEEN : values[1];
    if (unseen && (before + after > 1e-4 || least > SOFT)) {
      return least < SOFT;
    }
    return least < 2 * fall && before + after > 1e-7;
  }
}
