package org.fugax.flash.tp;

import org.fugax.eos.Root;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * The TP flash, by stages (Michelsen, Fluid Phase Equilib. 9 (1982) 1 and 21): while the stability
 * test finds a trial phase below the tangent plane, add it and minimise the Gibbs energy again.
 * Where that ends in more phases than are allowed, the answer is the best allowed choice among
 * them. The flashes end solved or failed, never missed. The thresholds are empirical.
 */
public final class IsothermalFlash {
  /**
   * By how much the G/(R T) of a forced choice of phases exceeds that of the best choice.
   *
   * @param outcome of the flash that sought the best choice; the value holds only if it is solved
   */
  public record Loss(Outcome outcome, double value) {
    private static final Loss NONE = new Loss(Outcome.SOLVED, 0);
    private static final Loss INFINITE = new Loss(Outcome.SOLVED, Double.POSITIVE_INFINITY);

    /** Solved if the choice is the best one. */
    public Outcome requireZero() {
      return outcome.isSolved() ? Outcome.solvedIf(value == 0) : outcome;
    }

    /** Solved if the loss is below a bound. */
    public Outcome requireBelow(double bound) {
      return outcome.isSolved() ? Outcome.solvedIf(value < bound) : outcome;
    }
  }

  private static final int MAX_STAGES = 20;

  /** The least loss charged to a forced choice where the equilibrium itself is allowed. */
  private static final double NEEDLESS_CHOICE_LOSS = 1e-3;

  /** A loss in G/(R T) up to this, plus rounding, is the error of two converged splits. */
  private static final double LOSS_TOLERANCE = 1e-12;

  /** The tpd that a state may have which was converged by other means than this flash. */
  private static final double ALMOST_STABLE_TPD = 0.1 * StabilityTest.NEGLIGIBLE;

  /** Phases that still displace each other at a tpd beyond this are no tie, but a failure. */
  private static final double LARGEST_TIE_TPD = 100 * StabilityTest.NEGLIGIBLE;

  /** A phase at more than this {@link PhaseSet#distance} from all of a set is new to it. */
  private static final double NEW_PHASE_DISTANCE = 1e-6;

  public final PhaseRestriction restriction;

  private final Workspace workspace;
  private final GibbsMinimiser minimiser;
  private final StabilityTest stability;
  private final PhaseChoice choice;

  /** The phases before the present stage. */
  private final PhaseSet before;

  /** The caller's phases, while others are tried in their place. */
  private final PhaseSet saved;

  public IsothermalFlash(
      Workspace workspace, GibbsMinimiser minimiser, StabilityTest stability, PhaseLabels labels) {
    this.workspace = workspace;
    this.minimiser = minimiser;
    this.stability = stability;
    restriction = new PhaseRestriction(labels);
    choice = new PhaseChoice(workspace, minimiser, stability);
    before = new PhaseSet(workspace.size);
    saved = new PhaseSet(workspace.size);
  }

  /** Solves at the set's T and P, from the feed as one phase. */
  public Outcome solve(PhaseSet set) {
    boolean onlyOne = restriction.maxPhases() == 1;
    if (!workspace.asOnePhase(set, onlyOne ? restriction.onlyRoot() : Root.STABLE)) {
      return workspace.whyNoState(set);
    }
    return onlyOne ? Outcome.SOLVED : complete(set);
  }

  /**
   * Solves at the set's T and P, from the phases that it holds. A forced choice is kept for as long
   * as its phases last, unless the restriction says otherwise.
   */
  public Outcome solveFromGuess(PhaseSet set) {
    boolean restricted = set.restricted;
    int count = set.count;
    boolean isUseful = restricted ? restriction.keepsChoices() : count > 1;
    if (!isUseful || count > restriction.maxPhases() || !convergeSplit(set)) {
      return solve(set);
    }
    if (restricted && set.count == count && restriction.allows(set)) {
      set.restricted = true;
      return Outcome.SOLVED;
    }
    return set.count > 1 ? complete(set) : solve(set);
  }

  /** Converges the set's phases at its T and P, without a stability test. */
  public boolean convergeSplit(PhaseSet set) {
    return workspace.isotherm.trySet(set.temperature) && minimiser.minimise(set);
  }

  /** The same for a forced choice, which may lose a phase; false if it is no longer allowed. */
  public boolean convergeChoice(PhaseSet set) {
    set.restricted = convergeSplit(set) && restriction.allows(set);
    return set.restricted;
  }

  /** Solves as if no phases could form but those that continue the given candidates. */
  public Outcome solveAmong(PhaseSet candidates, PhaseSet set) {
    TrialPhase trial = stability.trial;
    boolean converged = convergeSplit(set);
    for (int k = 0; k < 2 * candidates.count && converged && set.count < candidates.count; k++) {
      int phase = k % candidates.count;
      Root root = workspace.branchOf(candidates.x[phase], candidates.packing[phase]);
      trial.startAt(candidates.x[phase], set.pressure, root);
      trial.converge(set, root);
      if (wouldForm(trial, set)) {
        converged = minimiser.addPhase(set, trial);
      }
    }
    if (!converged) {
      return Outcome.notConverged(set);
    }
    set.restricted = true;
    return Outcome.SOLVED;
  }

  /** Tries the phase of a neighbouring state that the set lacks; true if it formed. */
  public boolean addPhaseOf(PhaseSet neighbour, PhaseSet set) {
    int phase = neighbour.leastLike(set);
    TrialPhase trial = stability.trial;
    Vectors.copy(neighbour.lnPhi[phase], trial.assumedLnPhi);
    trial.converge(set, workspace.branchOf(neighbour.x[phase], neighbour.packing[phase]));
    // A phase outside the model would use up every step of the split, in each state of a search.
    if (!wouldForm(trial, set) || trial.isBlocked()) {
      return false;
    }
    saved.copyFrom(set);
    if (minimiser.addPhase(set, trial) && restriction.allows(set) && hasNewPhase(set, saved)) {
      return true;
    }
    set.copyFrom(saved);
    return false;
  }

  /**
   * Flashes anew a choice that was kept without tests, and replaces it if another is better. The
   * loss is infinite if the set had fewer phases than it might have had.
   */
  public Loss replaceByBestChoice(PhaseSet set) {
    boolean stable = isAlmostStable(set);
    set.restricted = !stable;
    if (stable || restriction.maxPhases() == 1) {
      return Loss.NONE;
    }
    saved.copyFrom(set);
    Outcome outcome = solve(set);
    if (outcome.isFailure()) {
      return new Loss(outcome, Double.NaN);
    }
    double loss = saved.gibbs - set.gibbs;
    if (set.restricted && loss <= LOSS_TOLERANCE + PhaseChoice.gibbsRounding(set)) {
      set.copyFrom(saved);
      return Loss.NONE;
    }
    return saved.count < restriction.maxPhases() && restriction.allowsAnyLabel()
        ? Loss.INFINITE
        : new Loss(outcome, Math.max(Math.abs(loss), set.restricted ? 0 : NEEDLESS_CHOICE_LOSS));
  }

  /** The same, but the set keeps its phases. The loss is infinite if they are not allowed. */
  public Loss lossOf(PhaseSet set) {
    if (!restriction.allows(set)) {
      return Loss.INFINITE;
    }
    Loss loss = replaceByBestChoice(set);
    if (loss.value() > 0) {
      set.copyFrom(saved);
    }
    return loss;
  }

  /** Tests a lone phase. If it is unstable it is split roughly, and the split left untested. */
  public boolean splitOnce(PhaseSet set) {
    if (workspace.size == 1 || !stability.isUnstable(set)) {
      return false;
    }
    minimiser.addPhaseRoughly(set, stability.trial);
    return true;
  }

  public boolean isAlmostStable(PhaseSet set) {
    return !stability.isUnstable(set, ALMOST_STABLE_TPD, true);
  }

  /** Takes a converged set on to the equilibrium, or to the best allowed choice. */
  private Outcome complete(PhaseSet set) {
    set.phasesFound = 0;
    boolean anyLabel = restriction.allowsAnyLabel();
    if (workspace.size > 1) {
      // With labels to heed, the choice is made below, among all the phases.
      Outcome outcome = addPhases(set, anyLabel ? restriction.maxPhases() : PhaseSet.MAX_PHASES);
      if (outcome.isFailure()) {
        return outcome;
      }
    }
    if (!anyLabel && !restriction.allows(set)) {
      choice.takeCandidatesWithGas(set);
      if (!workspace.asOnePhase(set, restriction.allowsVapor() ? Root.STABLE : Root.LIQUID)) {
        return workspace.whyNoState(set);
      }
      choice.improve(set, 2, restriction.maxPhases(), restriction::allows);
      set.restricted = true;
    }
    if (set.restricted) {
      restriction.noteForcedChoice();
    }
    return Outcome.SOLVED;
  }

  private Outcome addPhases(PhaseSet set, int most) {
    boolean guessed = set.count > 1;
    double threshold = 0;
    double tpd = 0;
    for (int stage = 0; stage < MAX_STAGES; stage++) {
      // Two phases that tie within rounding would displace each other for ever.
      threshold = stage == MAX_STAGES / 2 ? StabilityTest.NEGLIGIBLE : threshold;
      if (!stability.isUnstable(
          set, Math.max(threshold, StabilityTest.thresholdOf(set)), guessed)) {
        return Outcome.SOLVED;
      }
      before.copyFrom(set);
      tpd = stability.trial.tpd;
      boolean converged = minimiser.addPhase(set, stability.trial);
      if (converged && set.count > most) {
        Outcome permit = restriction.permitChoice();
        if (permit.isFailure()) {
          return permit;
        }
        if (chooseAmongTooMany(set, most)) {
          set.restricted = true;
          set.phasesFound = choice.candidateCount();
          return Outcome.SOLVED;
        }
      } else if (!converged || madeNoProgress(set, tpd)) {
        set.copyFrom(before);
        if (tpd < -StabilityTest.NEGLIGIBLE) {
          // A phase beyond the third is never part of the answer, so it need not be found.
          return set.count < PhaseSet.MAX_PHASES ? Outcome.notConverged(set) : leaveOutPhase(set);
        }
        threshold = StabilityTest.NEGLIGIBLE;
      }
    }
    // Two phases that go on displacing each other both belong to the state.
    return tpd < -LARGEST_TIE_TPD ? Outcome.notConverged(set) : leaveOutPhase(set);
  }

  private static Outcome leaveOutPhase(PhaseSet set) {
    set.restricted = true;
    return Outcome.SOLVED;
  }

  /** Losing a phase can be progress: at a pure fluid's boiling point the new one may take all. */
  private boolean madeNoProgress(PhaseSet set, double tpd) {
    boolean collapsed = set.count < before.count && tpd < -StabilityTest.NEGLIGIBLE;
    return set.count <= before.count && !collapsed && !hasNewPhase(set, before);
  }

  /** Returns false if the stages must go on, as the phases that came may have displaced more. */
  private boolean chooseAmongTooMany(PhaseSet set, int most) {
    boolean isEquilibrium = choice.findCandidates(set);
    int candidates = choice.candidateCount();
    set.copyFrom(before);
    choice.improve(set, Math.min(most, candidates), most, any -> true);
    return !hasNewPhase(set, before)
        || (set.count == most
            && (isEquilibrium || (candidates > most + 1 && !isAlmostStable(set))));
  }

  private static boolean wouldForm(TrialPhase trial, PhaseSet set) {
    return trial.tpd < -StabilityTest.THRESHOLD - StabilityTest.TPD_ROUNDINGS * set.roundingError();
  }

  /** Whether the set has a phase that the other lacks. */
  private static boolean hasNewPhase(PhaseSet set, PhaseSet other) {
    for (int k = 0; k < set.count; k++) {
      if (set.distance(k, other, set.nearest(k, other)) > NEW_PHASE_DISTANCE) {
        return true;
      }
    }
    return false;
  }
}
