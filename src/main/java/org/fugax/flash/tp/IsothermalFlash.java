package org.fugax.flash.tp;

import org.fugax.eos.Root;
import org.fugax.error.ConvergenceException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Label;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;
import org.fugax.text.Numbers;

/**
 * The flash at given T and P, stage by stage: while some phase lies below the tangent plane, add it
 * and minimise the Gibbs energy again. Where that ends in more phases than are allowed, the answer
 * is the best allowed choice among them.
 */
public final class IsothermalFlash {
  private static final int MAX_STAGES = 20;

  /** The least loss of a forced choice of phases where none had to be made. */
  private static final double NEEDLESS = 1e-3;

  private final Workspace workspace;
  private final GibbsMinimiser minimiser;
  private final StabilityTest stability;
  private final PhaseLabels labels;
  private final PhaseSet before;
  private final PhaseChoice choice;
  private final PhaseSet kept;
  private int allowed = Label.ALL;
  private int maxPhases;

  private boolean refusesChoice;

  /** Whether a search keeps a forced choice of phases, or makes it anew in every state. */
  public boolean keepsChoice;

  /** Whether a limit on the phases has mattered since {@link #allow}. */
  public boolean metRestriction;

  /** Whether a search has since ended at a jump beside a kept choice, or kept one far. */
  public boolean reliedOnChoice;

  public IsothermalFlash(
      Workspace workspace, GibbsMinimiser minimiser, StabilityTest stability, PhaseLabels labels) {
    this.workspace = workspace;
    this.minimiser = minimiser;
    this.stability = stability;
    this.labels = labels;
    before = new PhaseSet(workspace.size);
    choice = new PhaseChoice(workspace, minimiser, stability);
    kept = new PhaseSet(workspace.size);
  }

  /** Limits the answers to so many phases, with labels from the given set of bits. */
  public void allow(int labelBits, int mostPhases) {
    allowed = labelBits;
    keepsChoice = true;
    metRestriction = false;
    reliedOnChoice = false;
    refusesChoice = false;
    maxPhases = Math.min(mostPhases, Integer.bitCount(labelBits));
  }

  /** Allows three phases of any name, and throws where a fourth would form. */
  public void allowAllOrNothing() {
    allow(Label.ALL, PhaseSet.MAX_PHASES);
    refusesChoice = true;
  }

  /** To be called before a phase is left out. */
  public void demandChoice() {
    if (refusesChoice) {
      throw new NoSolutionException("four phases would form");
    }
  }

  public int maxPhases() {
    return maxPhases;
  }

  public boolean allowsAnyLabel() {
    return allowed == Label.ALL;
  }

  public boolean allowsAnyPair() {
    return allowsAnyLabel() && maxPhases > 1;
  }

  /** Solves at the set's T and P, from nothing. */
  public void solve(PhaseSet set) {
    if (maxPhases == 1) {
      workspace.asOnePhase(set, allowed == Label.VAPOR.bit() ? Root.VAPOR : Root.LIQUID);
      return;
    }
    workspace.asOnePhase(set, Root.STABLE);
    complete(set);
  }

  /**
   * Solves at the set's T and P, starting from the phases that it holds. A choice of phases that a
   * limit has forced is kept for as long as they last, which keeps a search smooth and cheap.
   */
  public void solveFromGuess(PhaseSet set) {
    boolean restricted = set.restricted;
    int count = set.count;
    if ((restricted ? !keepsChoice : count < 2) || count > maxPhases || !convergeSplit(set)) {
      solve(set);
    } else if (restricted && set.count == count && isAllowed(set)) {
      set.restricted = true;
    } else if (set.count > 1) {
      complete(set);
    } else {
      solve(set);
    }
  }

  /** Takes a forced choice to the set's T and P even if it loses a phase; false if it ends. */
  public boolean carryOn(PhaseSet set) {
    set.restricted = convergeSplit(set) && isAllowed(set);
    return set.restricted;
  }

  /** The palette's phases come and go as they would if no others could form. */
  public void solveAmong(PhaseSet palette, PhaseSet set) {
    TrialPhase trial = stability.trial;
    boolean converged = convergeSplit(set);
    for (int k = 0; k < 2 * palette.count && converged && set.count < palette.count; k++) {
      int phase = k % palette.count;
      Root root = workspace.branchOf(palette.x[phase], palette.packing[phase]);
      trial.startAt(palette.x[phase], set.pressure, root);
      trial.converge(set, root);
      if (trial.tpd < -StabilityTest.THRESHOLD - 1.5 * set.roundingError()) {
        converged = minimiser.addPhase(set, trial);
      }
    }
    if (!converged) {
      throw failure(set);
    }
    set.restricted = true;
  }

  /** Adds the phase of a rival set that this one lacks, if it would form; true if it did. */
  public boolean challenge(PhaseSet set, PhaseSet rival) {
    int phase = rival.leastLike(set);
    TrialPhase trial = stability.trial;
    Vectors.copy(rival.lnPhi[phase], trial.assumedLnPhi);
    trial.converge(set, workspace.branchOf(rival.x[phase], rival.packing[phase]));
    if (!(trial.tpd < -StabilityTest.THRESHOLD - 1.5 * set.roundingError())) {
      return false;
    }
    kept.copyFrom(set);
    if (minimiser.addPhase(set, trial) && isAllowed(set) && differs(set, kept)) {
      return true;
    }
    set.copyFrom(kept);
    return false;
  }

  /**
   * Flashes anew a set that was carried on without tests. If that finds a better choice of phases,
   * the set is replaced and its loss in G/(R T) returned; else 0. The loss is infinite if the set
   * left an allowed place empty.
   */
  public double reconsider(PhaseSet set) {
    boolean stable = isAlmostStable(set);
    set.restricted = !stable;
    if (stable || maxPhases == 1) {
      return 0;
    }
    kept.copyFrom(set);
    solve(set);
    double loss = kept.gibbs - set.gibbs;
    if (set.restricted && loss <= 1e-12 + 10 * set.roundingError()) {
      set.copyFrom(kept);
      return 0;
    }
    return kept.count < maxPhases && allowed == Label.ALL
        ? Double.POSITIVE_INFINITY
        : Math.max(Math.abs(loss), set.restricted ? 0 : NEEDLESS);
  }

  /** The same, but the set keeps its phases. The loss is infinite if they are not allowed. */
  public double lossOf(PhaseSet set) {
    if (!isAllowed(set)) {
      return Double.POSITIVE_INFINITY;
    }
    double loss = reconsider(set);
    if (loss > 0) {
      set.copyFrom(kept);
    }
    return loss;
  }

  /** Tests a lone phase. If it is unstable it is split, and the split left untested. */
  public boolean splitOnce(PhaseSet set) {
    if (workspace.size == 1 || !stability.isUnstable(set)) {
      return false;
    }
    minimiser.addPhaseRoughly(set, stability.trial);
    return true;
  }

  public boolean isAlmostStable(PhaseSet set) {
    return !stability.isUnstable(set, 0.1 * StabilityTest.NEGLIGIBLE, true);
  }

  /** Brings the phases that the set holds to its T and P, without looking for others. */
  public boolean convergeSplit(PhaseSet set) {
    return minimiser.minimise(set);
  }

  public boolean isAllowed(PhaseSet set) {
    if (set.count > maxPhases) {
      return false;
    }
    if (allowed == Label.ALL || maxPhases == 1) {
      return true;
    }
    int liquidLabels = Integer.bitCount(allowed & ~Label.VAPOR.bit());
    boolean vaporAllowed = (allowed & Label.VAPOR.bit()) != 0;
    if (labels.vaporOf(set) >= 0) {
      return vaporAllowed && set.count - 1 <= liquidLabels;
    }
    return set.count <= liquidLabels || (vaporAllowed && labels.isGasLike(set, set.leastPacked()));
  }

  private void complete(PhaseSet set) {
    set.phasesFound = 0;
    if (workspace.size > 1) {
      // With labels to heed, the choice is made below, among all the phases.
      addPhases(set, allowed == Label.ALL ? maxPhases : PhaseSet.MAX_PHASES);
    }
    if (allowed != Label.ALL && !isAllowed(set)) {
      choice.offerWithGas(set);
      workspace.asOnePhase(set, (allowed & Label.VAPOR.bit()) == 0 ? Root.LIQUID : Root.STABLE);
      choice.improve(set, 2, maxPhases, this::isAllowed);
      set.restricted = true;
    }
    metRestriction |= set.restricted;
  }

  private void addPhases(PhaseSet set, int most) {
    boolean guessed = set.count > 1;
    double threshold = 0;
    double distance = 0;
    for (int stage = 0; stage < MAX_STAGES; stage++) {
      // Two phases that tie within rounding would take turns for ever.
      threshold = stage == MAX_STAGES / 2 ? StabilityTest.NEGLIGIBLE : threshold;
      if (!stability.isUnstable(
          set, Math.max(threshold, StabilityTest.thresholdOf(set)), guessed)) {
        return;
      }
      before.copyFrom(set);
      distance = stability.trial.tpd;
      boolean converged = minimiser.addPhase(set, stability.trial);
      if (converged && set.count > most) {
        demandChoice();
        if (chooseAmongTooMany(set, most)) {
          set.restricted = true;
          set.phasesFound = choice.found.count;
          return;
        }
      } else if (!converged || isFruitless(set, distance)) {
        set.copyFrom(before);
        if (distance < -StabilityTest.NEGLIGIBLE) {
          // A phase beyond the third is never part of the answer, so it need not be found.
          if (set.count < PhaseSet.MAX_PHASES) {
            throw failure(set);
          }
          set.restricted = true;
          return;
        }
        threshold = StabilityTest.NEGLIGIBLE;
      }
    }
    // Two phases that go on taking turns both belong to the state, and one is left out.
    if (distance < -100 * StabilityTest.NEGLIGIBLE) {
      throw failure(set);
    }
    set.restricted = true;
  }

  /**
   * At a pure fluid's boiling point, a trace of its other phase may take all and so end a split.
   */
  private boolean isFruitless(PhaseSet set, double distance) {
    boolean collapsed = set.count < before.count && distance < -StabilityTest.NEGLIGIBLE;
    return set.count <= before.count && !collapsed && !differs(set, before);
  }

  /** Returns false if the search must go on, as phases that came may have driven out more. */
  private boolean chooseAmongTooMany(PhaseSet set, int most) {
    boolean isEquilibrium = choice.survey(set);
    set.copyFrom(before);
    choice.improve(set, Math.min(most, choice.found.count), most, any -> true);
    return !differs(set, before)
        || (set.count == most
            && (isEquilibrium || (choice.found.count > most + 1 && !isAlmostStable(set))));
  }

  /** Whether the set has a phase that the other lacks. */
  private static boolean differs(PhaseSet set, PhaseSet other) {
    for (int k = 0; k < set.count; k++) {
      if (set.distance(k, other, set.nearest(k, other)) > 1e-6) {
        return true;
      }
    }
    return false;
  }

  private static ConvergenceException failure(PhaseSet set) {
    return new ConvergenceException(
        "the phase split did not converge at %s K and %s Pa; please report this state"
            .formatted(Numbers.brief(set.temperature), Numbers.brief(set.pressure)));
  }
}
