package org.fugax.flash.tp;

import org.fugax.eos.Root;
import org.fugax.flash.api.Label;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;

/**
 * The limit on the number and the labels of the phases in one flash, and what it has done to that
 * flash so far. Where more phases would form than it allows, it forces a choice among them; such a
 * set is {@link PhaseSet#restricted}.
 */
public final class PhaseRestriction {
  private static final Outcome CHOICE_REFUSED = Outcome.refused("four phases would form");

  /** What a search along T or P does about a forced choice of phases. */
  private enum Choices {
    /** It keeps one for as long as its phases last, which is smooth and cheap. */
    KEPT,
    /** It makes the choice anew in every state. */
    RENEWED,
    /** It ends. */
    REFUSED
  }

  private final PhaseLabels labels;
  private int allowedLabels = Label.ALL;
  private int maxPhases;
  private Choices choices = Choices.KEPT;
  private boolean forcedChoice;
  private boolean reliedOnChoice;

  PhaseRestriction(PhaseLabels labels) {
    this.labels = labels;
  }

  /** Starts a flash with at most so many phases, with labels from the given set of bits. */
  public void allow(int labelBits, int mostPhases) {
    allowedLabels = labelBits;
    maxPhases = Math.min(mostPhases, Integer.bitCount(labelBits));
    choices = Choices.KEPT;
    forcedChoice = false;
    reliedOnChoice = false;
  }

  /** Starts a flash that may have three phases of any label, and fails where a fourth forms. */
  public void allowAllWithoutChoice() {
    allow(Label.ALL, PhaseSet.MAX_PHASES);
    choices = Choices.REFUSED;
  }

  /** From now on a forced choice is made anew in every state. */
  public void renewChoices() {
    choices = Choices.RENEWED;
  }

  /** Solved if a phase that would form may be left out; else the refusal. */
  public Outcome permitChoice() {
    return choices == Choices.REFUSED ? CHOICE_REFUSED : Outcome.SOLVED;
  }

  public int maxPhases() {
    return maxPhases;
  }

  public boolean allowsAnyLabel() {
    return allowedLabels == Label.ALL;
  }

  public boolean allowsVapor() {
    return (allowedLabels & Label.VAPOR.bit()) != 0;
  }

  /** Whether a set's phases can be given allowed labels. A dense gas may stand for the vapor. */
  public boolean allows(PhaseSet set) {
    if (set.count > maxPhases) {
      return false;
    }
    if (allowsAnyLabel() || maxPhases == 1) {
      return true;
    }
    int liquidLabels = Integer.bitCount(allowedLabels & ~Label.VAPOR.bit());
    if (labels.vaporOf(set) >= 0) {
      return allowsVapor() && set.count - 1 <= liquidLabels;
    }
    return set.count <= liquidLabels || (allowsVapor() && labels.isGasLike(set, set.leastPacked()));
  }

  /** Whether any TP flash has had to choose since {@link #allow}. */
  public boolean hasForcedChoice() {
    return forcedChoice;
  }

  /** Whether a search has since ended at a jump beside a kept choice, or kept one a long way. */
  public boolean hasReliedOnChoice() {
    return reliedOnChoice;
  }

  public void noteRelianceOnChoice() {
    reliedOnChoice = true;
  }

  void noteForcedChoice() {
    forcedChoice = true;
  }

  boolean keepsChoices() {
    return choices != Choices.RENEWED;
  }

  /** The root to take where only one phase is allowed. */
  Root onlyRoot() {
    return allowedLabels == Label.VAPOR.bit() ? Root.VAPOR : Root.LIQUID;
  }
}
